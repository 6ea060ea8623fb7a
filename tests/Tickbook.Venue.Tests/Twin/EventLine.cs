using System.Globalization;

namespace Tickbook.Venue.Tests;

/// <summary>An event in the form in which the venue and its twin are compared.</summary>
internal sealed record EventLine(
    string Time,
    string Kind,
    string? Id = null,
    long Filled = 0,
    long Leaves = 0,
    string? Detail = null
)
{
    public static string Stamp(DateTimeOffset time) => time.ToString("O", CultureInfo.InvariantCulture);

    public static string Deal(string? contra, long quantity, decimal? price) => $"{contra} {quantity} at {price:F4}";

    public static string Leg(Series contract, bool buys) => $", {(buys ? "buying" : "selling")} {contract.ExpiryText}";

    public static void AssertSame(EventLine[] expected, IEnumerable<VenueEvent> events, string step)
    {
        var actual = events.Select(Of).ToArray();
        if (!expected.SequenceEqual(actual))
        {
            Assert.Fail(string.Join('\n', [step, "Twin:", .. expected, "Venue:", .. actual]));
        }
    }

    public static EventLine Of(VenueEvent happened)
    {
        var (order, detail) = happened switch
        {
            Accepted e => (e.Order, null),
            Modified e => (e.Order, $"{e.Order.Price:F4}{e.Code}"),
            Triggered e => (e.Order, null),
            Cancelled e => (e.Order, e.Code),
            Expired e => (e.Order, e.Code),
            Traded e => (e.Order, $"{Deal(e.Contra.Id, e.Quantity, e.Price)}, leaving {e.Contra.Leaves}{LegOf(e)}"),
            StrategyTraded e => (e.Order, Deal(e.Contra?.Id, e.Quantity, e.Price)),
            BlockTraded e => (e.Order, Deal(e.Order.Counterparty, e.Order.Quantity, e.Order.Price)),
            Rejected e => (null, e.Code),
            PhaseChanged e => ((OrderState?)null, $"{e.Series?.ToString() ?? e.Product} {e.Phase}"),
            _ => throw new ArgumentException("An event of a new kind.", nameof(happened)),
        };
        return new(Stamp(happened.Time), happened.GetType().Name, order?.Id, order?.Filled ?? 0, order?.Leaves ?? 0, detail);
    }

    private static string LegOf(Traded trade) =>
        trade.Order.Series.IsSpread || trade.Contra.Series.IsSpread ? Leg(trade.Series, trade.Side == Side.Buy) : "";
}
