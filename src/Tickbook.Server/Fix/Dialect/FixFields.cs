using System.Globalization;
using QuickFix;
using QuickFix.Fields;
using Tickbook.Venue;
using Side = Tickbook.Venue.Side;

namespace Tickbook.Server;

/// <summary>Our values in FIX's fields. What cannot be read is thrown, and the session answers it with a Reject that names the tag.</summary>
internal static class FixFields
{
    /// <summary>The OrderID of an order that the venue does not have.</summary>
    public const string NoOrder = "NONE";

    public static string? Text(this FieldMap fields, int tag) => fields.IsSetField(tag) ? fields.GetString(tag) : null;

    /// <summary>Text that the journal keeps.</summary>
    public static string? Name(this FieldMap fields, int tag) =>
        fields.Text(tag) is not { } text ? null : OrderIds.IsText(text) ? text : throw new IncorrectTagValue(tag);

    public static string RequiredName(this FieldMap fields, int tag) => fields.Name(tag) ?? throw new RequiredTagMissing(tag);

    public static decimal? Number(this FieldMap fields, int tag) =>
        fields.Text(tag) is { } text ? Numbers.Exact(text) ?? throw new IncorrectTagValue(tag) : null;

    public static decimal RequiredNumber(this FieldMap fields, int tag) => fields.Number(tag) ?? throw new RequiredTagMissing(tag);

    public static IEnumerable<Group> Groups(this FieldMap fields, int countTag) =>
        Enumerable.Range(1, fields.GroupCount(countTag)).Select(number => fields.GetGroup(number, countTag));

    public static Side? ReadSide(this FieldMap fields) => fields.Text(Tags.Side) switch { "1" => Side.Buy, "2" => Side.Sell, _ => null };

    public static Series ReadSeries(this FieldMap fields) => new(
        fields.RequiredName(Tags.Symbol),
        fields.ReadExpiry(Tags.MaturityDate) ?? fields.ReadExpiry(Tags.MaturityMonthYear),
        fields.Number(Tags.StrikePrice),
        fields.Text(Tags.PutOrCall) switch { null => null, "0" => PutCall.Put, "1" => PutCall.Call, _ => throw new IncorrectTagValue(Tags.PutOrCall) },
        fields.Text(Tags.OptAttribute) switch { null => 0, [>= '0' and <= '9' and var digit] => digit - '0', _ => throw new IncorrectTagValue(Tags.OptAttribute) });

    public static Expiry? ReadExpiry(this FieldMap fields, int tag) =>
        fields.Text(tag) is { } text ? Expiry.Find(text) ?? throw new IncorrectTagValue(tag) : null;

    /// <summary>Whether the sender says that it may have sent this before.</summary>
    public static bool MayBeRepeated(this Message message) =>
        message.Header.Text(Tags.PossDupFlag) == "Y" || message.Header.Text(Tags.PossResend) == "Y";

    /// <summary>Sets nothing for null.</summary>
    public static T Set<T>(this T fields, int tag, string? text)
        where T : FieldMap
    {
        if (text is not null)
        {
            fields.SetField(new StringField(tag, text));
        }

        return fields;
    }

    public static T Set<T>(this T fields, int tag, decimal? number)
        where T : FieldMap => fields.Set(tag, number?.Text());

    public static T Set<T>(this T fields, int tag, DateOnly? day)
        where T : FieldMap => fields.Set(tag, day?.ToString("yyyyMMdd", CultureInfo.InvariantCulture));

    public static T Set<T>(this T fields, Side side)
        where T : FieldMap => fields.Set(Tags.Side, side == Side.Buy ? "1" : "2");

    public static Message SetTransactTime(this Message message, DateTimeOffset time) =>
        message.Set(Tags.TransactTime, time.UtcDateTime.ToString("yyyyMMdd-HH:mm:ss.fff", CultureInfo.InvariantCulture));

    public static Message Set(this Message message, Series series) => message
        .Set(Tags.Symbol, series.Product)
        .Set(Tags.MaturityMonthYear, series.Expiry?.ToString().Replace("-", "", StringComparison.Ordinal))
        .Set(Tags.PutOrCall, series.PutCall switch { PutCall.Put => "0", PutCall.Call => "1", _ => null })
        .Set(Tags.StrikePrice, series.Strike)
        .Set(Tags.OptAttribute, series.Version is > 0 and <= 9 ? series.Version : (decimal?)null);

    /// <summary>Repeats fields of a request as they came.</summary>
    public static Message Echo(this Message answer, Message request, params ReadOnlySpan<int> tags)
    {
        foreach (var tag in tags)
        {
            answer.Set(tag, request.Text(tag));
        }

        return answer;
    }

    public static Message EchoSeries(this Message answer, Message request) => answer.Echo(
        request, Tags.Symbol, Tags.MaturityMonthYear, Tags.MaturityDate, Tags.PutOrCall, Tags.StrikePrice, Tags.OptAttribute);

    /// <summary>Each finding's code, message and clause.</summary>
    public static Message SetReason(this Message message, Rejected rejected) => message.Set(Tags.Text, Ascii(rejected.Verdict is { } verdict
        ? string.Join(' ', verdict.Findings.Select(finding => finding.Source is null ? $"{finding}" : $"{finding} See {finding.Source}."))
        : $"{rejected.Code}: {rejected.Message}"));

    /// <summary>A name that may have come over HTTP, in the letters that fit into a byte.</summary>
    public static string Latin1(string name) => string.Concat(name.Select(letter => letter <= byte.MaxValue ? letter : '?'));

    /// <summary>Engines differ over what other bytes mean, and a control character could end the field.</summary>
    public static string Ascii(string text) =>
        string.Concat(text.Replace("§", "section ", StringComparison.Ordinal).Select(letter => letter is >= ' ' and <= '~' ? letter : '?'));
}
