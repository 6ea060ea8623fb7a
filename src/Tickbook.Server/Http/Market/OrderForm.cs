using Tickbook.Queries;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>Reads the body of a new order. What cannot be read is thrown; what the venue has no form for is a refusal.</summary>
internal static class OrderForm
{
    public static NewOrder Read(Fields body, out Refusal? refusal)
    {
        body.Choice("action", ["new"]);
        var (id, side) = (body.Required("id"), body.Required("side"));
        var quantity = ClientNumbers.Whole(body.Number("quantity") ?? throw Fields.Missing("quantity"));
        var validity = (TimeInForce?)Names.Find(VenueNames.TimesInForce, body["tif"] ?? "day");
        refusal =
            quantity is null ? new Refusal(Codes.QuantityInvalid.Name(), ClientNumbers.NotWhole)
            : validity is null
                ? Refusal.Unsupported(
                    OptionText.Wrong("tif", body["tif"]!, $"one of {string.Join(", ", VenueNames.TimesInForce)}").Message
                )
            : null;
        return new NewOrder(
            default,
            OrderIds.IsPlain(id) ? id : throw OptionText.Wrong("id", id, OrderIds.Rule),
            body.Series(),
            (Side)OptionText.Choice("side", side, VenueNames.Sides),
            body.Number("price"),
            quantity ?? 0
        )
        {
            TimeInForce = validity ?? default,
            Until = body["until"] is { } until ? QueryArguments.Day("until", until) : null,
            Account = body.Name("account"),
            Channel = QueryArguments.Channel("channel", body["channel"]),
            Counterparty = body.Name("counterparty"),
            Market = MarketOf(body),
        };
    }

    private static MarketValues? MarketOf(Fields body) =>
        body["settlement"] is null && body["margin"] is null
            ? null
            : new(
                body.Number("settlement") ?? throw Fields.Missing("settlement"),
                QueryArguments.Margin("margin", body.Required("margin"))
            )
            {
                High = body.Number("high"),
                Low = body.Number("low"),
                SyntheticHigh = body.Number("synthetic_high"),
                SyntheticLow = body.Number("synthetic_low"),
            };
}
