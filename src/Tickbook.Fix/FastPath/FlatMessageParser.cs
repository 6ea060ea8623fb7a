using System.Globalization;
using QuickFix.DataDictionary;
using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>
/// Reads the usual request, which has no group and is beyond doubt valid, at a fraction of the cost of QuickFIX/n's parser.
/// It refuses nothing: whatever it is not sure of is left to that parser.
/// </summary>
internal static class FlatMessageParser
{
    private const int MostFields = 32;
    private const int LongestNumber = 9;

    private static readonly string[] TimeForms = ["yyyyMMdd-HH:mm:ss.fff", "yyyyMMdd-HH:mm:ss", "yyyyMMdd-HH:mm:ss.ffffff"];

    /// <param name="text">A message that <see cref="FixFramer"/> has passed.</param>
    public static Inbound? Read(string text)
    {
        var (tags, values) = (new int[text.Count('\u0001')], new string[text.Count('\u0001')]);
        if (
            tags.Length > MostFields
            || !Split(text, tags, values)
            || values[0] != Fix44.BeginString
            || tags is not [Tags.BeginString, Tags.BodyLength, Tags.MsgType, .., Tags.CheckSum]
            || QuickFix.Message.IsAdminMsgType(values[2])
            || Fix44.Dictionary.GetMapForMessage(values[2]) is not { } body
        )
        {
            return null;
        }

        var request = new Request(values[2], tags, values);
        return
            AreInPlace(tags.AsSpan(3..^1), values.AsSpan(3..^1), body)
            && HasAll(request, body)
            && HasAll(request, Fix44.Dictionary.Header)
            && ReadTime(request.Text(Tags.SendingTime)!) is { } sentAt
            && ulong.TryParse(request.Text(Tags.MsgSeqNum), NumberStyles.None, CultureInfo.InvariantCulture, out var seq)
            ? new Inbound(
                text,
                new Envelope(request.Text(Tags.SenderCompID)!, request.Text(Tags.TargetCompID)!, seq, sentAt),
                request
            )
            : null;
    }

    private static bool Split(ReadOnlySpan<char> text, int[] tags, string[] values)
    {
        for (var i = 0; i < tags.Length; i++)
        {
            var field = text[..text.IndexOf('\u0001')];
            var equals = field.IndexOf('=');
            if (
                equals < 1
                || equals == field.Length - 1
                || !int.TryParse(field[..equals], NumberStyles.None, CultureInfo.InvariantCulture, out tags[i])
                || tags.IndexOf(tags[i]) < i
            )
            {
                return false;
            }

            values[i] = field[(equals + 1)..].ToString();
            text = text[(field.Length + 1)..];
        }

        return true;
    }

    private static bool AreInPlace(ReadOnlySpan<int> tags, ReadOnlySpan<string> values, DDMap body)
    {
        var isInHeader = true;
        for (var i = 0; i < tags.Length; i++)
        {
            isInHeader &=
                tags[i] is Tags.MsgSeqNum or Tags.SenderCompID or Tags.TargetCompID or Tags.SendingTime or Tags.SenderSubID;
            if (
                !isInHeader
                && (!body.Fields.TryGetValue(tags[i], out var field) || body.IsGroup(tags[i]) || !IsPlain(values[i], field))
            )
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasAll(Request request, DDMap map)
    {
        foreach (var tag in map.ReqFields)
        {
            if (!request.Has(tag))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsPlain(string value, DDField field) =>
        field.HasEnums() ? field.EnumDict.ContainsKey(value)
        : field.FieldType == typeof(DecimalField)
            ? value.IndexOf('.') is >= 0 and var point
                    ? AreDigits(value.AsSpan(..point)) && AreDigits(value.AsSpan((point + 1)..))
                : AreDigits(value)
        : field.FieldType == typeof(DateTimeField) ? ReadTime(value) is not null
        : field.FieldType == typeof(StringField);

    private static bool AreDigits(ReadOnlySpan<char> text) =>
        text.Length is > 0 and <= LongestNumber && !text.ContainsAnyExceptInRange('0', '9');

    private static DateTime? ReadTime(string text) =>
        DateTime.TryParseExact(text, TimeForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time) ? time : null;
}
