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

/// <summary>A flow in the venue's own types, made beforehand as the matcher's is. Its commands are a millisecond apart.</summary>
internal sealed class VenueFlow
{
    private static readonly DateTimeOffset Opening = new(2019, 6, 3, 10, 0, 0, TimeSpan.FromHours(2));

    private readonly Values[] values;

    public VenueFlow(Step[] steps, Series[] books)
    {
        var ids = Enumerable.Range(0, (int)steps.Max(step => step.Id) + 1).Select(id => $"{id}").ToArray();
        values = Array.ConvertAll(steps, step => new Values(ids[step.Id], books[step.Book], step.Price * 0.01m));
    }

    public ref readonly Values this[in Step step] => ref values[step.Index];

    public static DateTimeOffset Time(in Step step) => Opening.AddTicks(step.Index * TimeSpan.TicksPerMillisecond);

    public static Side Side(in Step step) => step.IsBid ? Venue.Side.Buy : Venue.Side.Sell;

    public static TimeInForce Validity(in Step step) =>
        step.Restriction == Restriction.None ? TimeInForce.Day : TimeInForce.ImmediateOrCancel;

    internal readonly record struct Values(string Id, Series Series, decimal? Price);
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
        ref readonly var order = ref flow[step];
        var time = VenueFlow.Time(step);
        if (step.IsCancel)
        {
            venue.Cancel(time, order.Id);
            return;
        }

        var side = VenueFlow.Side(step);
        venue.Enter(time, order.Id, order.Series, side, order.Price, step.Quantity, VenueFlow.Validity(step));
    }
}

/// <summary>The venue through <see cref="TradingVenue.Execute"/>: it builds each command, and reads every event.</summary>
internal readonly struct RecordEngine(VenueFlow flow, Allocation scheme) : IEngine
{
    private readonly TradingVenue venue = new(Rulebook.Bundled, new VenueOptions { Allocation = scheme });

    public Tally Tally { get; } = new();

    public void Apply(in Step step)
    {
        ref readonly var order = ref flow[step];
        var time = VenueFlow.Time(step);
        var events = venue.Execute(
            step.IsCancel
                ? new CancelOrder(time, order.Id)
                : new NewOrder(time, order.Id, order.Series, VenueFlow.Side(step), order.Price, step.Quantity)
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
