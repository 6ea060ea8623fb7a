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
internal sealed class Tally : INaiveListener, IVenueListener
{
    public long Trades { get; private set; }

    public long Quantity { get; private set; }

    public long OtherEvents { get; private set; }

    public (long Trades, long Quantity) Totals => (Trades, Quantity);

    public void Rested(long id, long leaves) => OtherEvents++;

    public void Cancelled(long id, long leaves) => OtherEvents++;

    public void OnEvent(in EventView view)
    {
        if (view.Kind == EventKind.Traded)
        {
            Traded(id: 0, contraId: 0, price: 0, view.Quantity);
        }
        else
        {
            OtherEvents++;
        }
    }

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

    public MatcherEngine(AllocationScheme scheme) => (matcher, book) = (new Matcher(Tally), new OrderBook { Scheme = scheme });

    public Tally Tally { get; } = new();

    public void Apply(in Step step) =>
        _ = step.IsCancel
            ? matcher.Cancel(step.Id)
            : matcher.Enter(step.IsBid ? book.Bids : book.Asks, step.Id, step.Price, step.Quantity, step.Restriction);
}

internal readonly struct NaiveEngine : IEngine
{
    private readonly NaiveBook book;

    public NaiveEngine(AllocationScheme scheme) => book = new NaiveBook(Tally) { Scheme = scheme };

    public Tally Tally { get; } = new();

    public void Apply(in Step step) =>
        _ = step.IsCancel ? book.Cancel(step.Id) : book.Enter(step.Id, step.IsBid, step.Price, step.Quantity, step.Restriction);
}

/// <summary>A flow as a user's program holds it: with a series, a text ID and a decimal price for each step.</summary>
internal sealed class VenueFlow(Step[] steps, Series[] books)
{
    private static readonly DateTimeOffset Opening = new(2019, 6, 3, 10, 0, 0, TimeSpan.FromHours(2));

    private readonly string[] ids = [.. Enumerable.Range(0, (int)steps.Max(step => step.Id) + 1).Select(id => $"{id}")];

    public static decimal Price(in Step step) => new((int)Math.Abs(step.Price), 0, 0, step.Price < 0, scale: 2);

    /// <summary>Steps are a millisecond apart.</summary>
    public static DateTimeOffset Time(in Step step) => Opening.AddTicks(step.Index * TimeSpan.TicksPerMillisecond);

    public static Side Side(in Step step) => step.IsBid ? Venue.Side.Buy : Venue.Side.Sell;

    public static TimeInForce Validity(in Step step) =>
        step.Restriction == Restriction.None ? TimeInForce.Day : TimeInForce.ImmediateOrCancel;

    public string Id(in Step step) => ids[step.Id];

    public Series Series(in Step step) => books[step.Book];
}

/// <summary>The venue through <see cref="TradingVenue.Connect"/>, with every check.</summary>
internal readonly struct ConnectionEngine : IEngine
{
    private readonly VenueFlow flow;
    private readonly VenueConnection venue;

    public ConnectionEngine(VenueFlow flow, Allocation scheme)
    {
        this.flow = flow;
        venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { Allocation = scheme }).Connect(Tally);
    }

    public Tally Tally { get; } = new();

    public void Apply(in Step step)
    {
        var time = VenueFlow.Time(step);
        if (step.IsCancel)
        {
            venue.Cancel(time, flow.Id(step));
            return;
        }

        var side = VenueFlow.Side(step);
        venue.Enter(time, flow.Id(step), flow.Series(step), side, VenueFlow.Price(step), step.Quantity, VenueFlow.Validity(step));
    }
}

/// <summary>The venue through <see cref="TradingVenue.Execute"/>: it builds each command, and reads every event.</summary>
internal readonly struct RecordEngine(VenueFlow flow, Allocation scheme) : IEngine
{
    private readonly TradingVenue venue = new(Rulebook.Bundled, new VenueOptions { Allocation = scheme });

    public Tally Tally { get; } = new();

    public void Apply(in Step step)
    {
        var time = VenueFlow.Time(step);
        var events = venue.Execute(
            step.IsCancel
                ? new CancelOrder(time, flow.Id(step))
                : new NewOrder(time, flow.Id(step), flow.Series(step), VenueFlow.Side(step), VenueFlow.Price(step), step.Quantity)
                {
                    TimeInForce = VenueFlow.Validity(step),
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
