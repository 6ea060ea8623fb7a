using Tickbook.Queries;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The body of a new order. A value that cannot be read is thrown as a <see cref="WrongCallException"/>.</summary>
/// <param name="Order">The command, without its time.</param>
/// <param name="Refusal">Why the venue is to reject it, if the body holds something that a command cannot express.</param>
/// <param name="Unused">A sentence for each value that was given but has no effect.</param>
internal sealed record OrderForm(NewOrder Order, Refusal? Refusal, IReadOnlyList<string> Unused)
{
    public const string OneCancelsOther = "oco";

    public static readonly Refusal QuantityNotWhole = new(FindingCodes.QuantityInvalid, ClientNumbers.NotWhole);

    private static readonly string[] IntervalKeys = ["settlement", "margin", "high", "low", "synthetic_high", "synthetic_low"];

    public static OrderForm Read(RequestValues body)
    {
        body.Word("action", "new");
        body.RefuseEmpty("price", "stop");
        var id = body.Required("id");
        if (!OrderIds.IsPlain(id))
        {
            throw OptionText.Wrong("id", id, OrderIds.Rule);
        }

        var side = VenueNames.FindSide(body.Word("side", "buy", "sell")) ?? throw RequestValues.Missing("side");
        var quantity = ClientNumbers.Whole(body.Number("quantity") ?? throw RequestValues.Missing("quantity"));
        var validity = VenueNames.FindTimeInForce(body["tif"] ?? "day");
        var type = body.Word("type", "limit", "market", "stop", "stop-limit", OneCancelsOther);
        var order = new NewOrder(default, id, body.Series(), side, body.Number("price"), quantity ?? 0)
        {
            TimeInForce = validity ?? default,
            Until = body["until"] is { } until ? QueryArguments.Day("until", until) : null,
            Account = body.Name("account"),
            StopPrice = body.Number("stop"),
            IsOneCancelsOther = type == OneCancelsOther,
            SelfMatchId = body.Name("smp"),
            SelfMatchMode = VenueNames.FindSelfMatchMode(body.Word("smp_mode", [.. VenueNames.SelfMatchModeNames])),
            Channel = QueryArguments.Channel("channel", body["channel"]),
            Counterparty = body.Name("counterparty"),
            Market = MarketOf(body),
        };
        if (type is not (null or OneCancelsOther) && TypeOf(order.Price, order.StopPrice) is var implied && implied != type)
        {
            throw new WrongCallException($"type is {type}, but the price and stop that are given make a {implied} order.");
        }

        return new OrderForm(order, quantity is null ? QuantityNotWhole : RefusalOf(body, validity), [.. UnusedIn(body, order)]);
    }

    public static string TypeOf(decimal? price, decimal? stop) =>
        (price, stop) switch
        {
            (null, null) => "market",
            (_, null) => "limit",
            (null, _) => "stop",
            _ => "stop-limit",
        };

    private static Refusal? RefusalOf(RequestValues body, TimeInForce? validity) =>
        validity is not null
            ? null
            : Refusal.Unsupported(
                OptionText.Wrong("tif", body["tif"]!, $"one of {string.Join(", ", VenueNames.TimeInForceNames)}").Message
            );

    private static IEnumerable<string> UnusedIn(RequestValues body, NewOrder order)
    {
        if (order.Until is not null && order.TimeInForce != TimeInForce.GoodTillDate)
        {
            yield return $"until was not used, because tif is {order.TimeInForce.Name()}. It counts only with tif gtd.";
        }

        var given = IntervalKeys.Where(key => body[key] is not null);
        if (order.Channel == Channel.Book)
        {
            foreach (var key in order.Counterparty is null ? given : given.Prepend("counterparty"))
            {
                yield return $"{key} was not used. It counts only for a block trade.";
            }
        }
        else if (order.Market is null)
        {
            foreach (var key in given)
            {
                yield return $"{key} was not used. It counts only with settlement and margin.";
            }
        }
    }

    private static MarketValues? MarketOf(RequestValues body) =>
        body["settlement"] is null && body["margin"] is null
            ? null
            : new(
                body.Number("settlement") ?? throw RequestValues.Missing("settlement"),
                QueryArguments.Margin("margin", body.Required("margin"))
            )
            {
                High = body.Number("high"),
                Low = body.Number("low"),
                SyntheticHigh = body.Number("synthetic_high"),
                SyntheticLow = body.Number("synthetic_low"),
            };
}
