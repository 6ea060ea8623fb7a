using Tickbook.Matching;
using Tickbook.Matching.Tests;
using Tickbook.Venue;

namespace Tickbook.Bench.Matching;

/// <summary>Something that takes a flow. Engines are structs, so that the timing loop calls them directly.</summary>
internal interface IEngine
{
    Tally Tally { get; }

    void Apply(in Step step);
}

/// <summary>Receives every event, so that none is optimised away, and gives the totals to compare engines by.</summary>
internal sealed class Tally : IMatchListener
{
    public long Trades { get; private set; }

    public long Quantity { get; private set; }

    public long OtherEvents { get; private set; }

    public (long Trades, long Quantity) Totals => (Trades, Quantity);

    public void Rested(long id, long leaves) => OtherEvents++;

    public void Cancelled(long id, long leaves) => OtherEvents++;

    public void Traded(long id, long contraId, long price, long quantity)
    {
        Trades++;
        Quantity += quantity;
    }
}

internal readonly struct MatcherEngine : IEngine
{
    private readonly Matcher matcher;
    private readonly OrderBook book;

    public MatcherEngine(bool proRata) => (matcher, book) = (new Matcher(Tally), new OrderBook { ProRata = proRata });

    public Tally Tally { get; } = new();

    public void Apply(in Step step) =>
        _ = step.IsCancel
            ? matcher.Cancel(step.Id)
            : matcher.Enter(step.IsBid ? book.Bids : book.Asks, step.Id, step.Price, step.Quantity, step.Restriction);
}

internal readonly struct NaiveEngine : IEngine
{
    private readonly NaiveBook book;

    public NaiveEngine(bool proRata) => book = new NaiveBook(Tally) { ProRata = proRata };

    public Tally Tally { get; } = new();

    public void Apply(in Step step) =>
        _ = step.IsCancel ? book.Cancel(step.Id) : book.Enter(step.Id, step.IsBid, step.Price, step.Quantity, step.Restriction);
}

/// <summary>Builds each command, a millisecond after the last, and reads every event. IDs are made beforehand.</summary>
internal readonly struct VenueEngine(string[] ids, Allocation scheme) : IEngine
{
    private static readonly Series Call = new("OESB", new Expiry(2019, 12), 100m, PutCall.Call);
    private static readonly DateTimeOffset Opening = new(2019, 6, 3, 9, 0, 0, TimeSpan.FromHours(2));

    private readonly TradingVenue venue = new(Rulebook.Bundled, new VenueOptions { Allocation = scheme });

    public Tally Tally { get; } = new();

    public void Apply(in Step step)
    {
        var time = venue.Now?.AddTicks(TimeSpan.TicksPerMillisecond) ?? Opening;
        var events = venue.Execute(
            step.IsCancel
                ? new CancelOrder(time, ids[step.Id])
                : new NewOrder(time, ids[step.Id], Call, step.IsBid ? Side.Buy : Side.Sell, step.Price * 0.01m, step.Quantity)
                {
                    TimeInForce = step.Restriction == Restriction.None ? TimeInForce.Day : TimeInForce.ImmediateOrCancel,
                }
        );
        for (var i = 0; i < events.Count; i++)
        {
            if (events[i] is Traded trade)
            {
                Tally.Traded(trade.Order.Number, trade.Contra.Number, price: 0, trade.Quantity);
            }
        }
    }
}
