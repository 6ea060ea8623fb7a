using QuickFix;
using QuickFix.Fields;
using Tickbook.Venue;
using Side = Tickbook.Venue.Side;

namespace Tickbook.Fix;

/// <summary>
/// Reads a request's fields. What cannot be read is thrown, and the session answers it with a Reject that names the tag.
/// </summary>
internal static class RequestFields
{
    /// <summary>Text that the journal keeps.</summary>
    public static string? Name(this Request fields, int tag) =>
        fields.Text(tag) is not { } text ? null
        : OrderIds.IsText(text) ? text
        : throw new IncorrectTagValue(tag);

    public static string RequiredName(this Request fields, int tag) => fields.Name(tag) ?? throw new RequiredTagMissing(tag);

    public static decimal? Number(this Request fields, int tag) =>
        fields.Text(tag) is { } text ? ClientNumbers.Exact(text) ?? throw new IncorrectTagValue(tag) : null;

    public static decimal RequiredNumber(this Request fields, int tag) => fields.Number(tag) ?? throw new RequiredTagMissing(tag);

    public static Side? ReadSide(this Request fields) =>
        fields.Text(Tags.Side) switch
        {
            "1" => Side.Buy,
            "2" => Side.Sell,
            _ => null,
        };

    public static Series ReadSeries(this Request fields) =>
        new(
            fields.RequiredName(Tags.Symbol),
            fields.ReadExpiry(Tags.MaturityDate) ?? fields.ReadExpiry(Tags.MaturityMonthYear),
            fields.Number(Tags.StrikePrice),
            fields.Text(Tags.PutOrCall) switch
            {
                null => null,
                "0" => PutCall.Put,
                "1" => PutCall.Call,
                _ => throw new IncorrectTagValue(Tags.PutOrCall),
            },
            fields.Text(Tags.OptAttribute) switch
            {
                null => 0,
                [>= '0' and <= '9' and var digit] => digit - '0',
                _ => throw new IncorrectTagValue(Tags.OptAttribute),
            }
        );

    public static Expiry? ReadExpiry(this Request fields, int tag) =>
        fields.Text(tag) is { } text ? Expiry.Find(text) ?? throw new IncorrectTagValue(tag) : null;
}
