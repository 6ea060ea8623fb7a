using System.Diagnostics;

namespace Tickbook.Venue;

/// <summary>
/// An event, read from the venue's own records without a copy. It is valid only while the listener is being called.
/// What does not apply to its kind is null or 0.
/// </summary>
public readonly ref struct EventView
{
    private readonly VenueClock clock;

    internal EventView(EventKind kind, VenueClock clock, OrderEntry? order = null)
    {
        Kind = kind;
        this.clock = clock;
        Order = order;
    }

    /// <summary>What happened.</summary>
    public EventKind Kind { get; }

    /// <summary>When it happened, with Frankfurt's offset.</summary>
    public DateTimeOffset Time => clock.HasStarted ? clock.Now : Command!.Time;

    /// <summary>The order's ID, or the one that a rejected command names.</summary>
    public string? Id => Order is null ? Command?.OrderId : Order.Data.Id;

    /// <summary>Whose order it is.</summary>
    public string? Account => Order?.Data.Account;

    /// <summary>The order's series; for <see cref="EventKind.Traded"/>, the single contract that was traded.</summary>
    public Series? Series => Contract?.Series ?? Order?.Data.Series;

    /// <summary>The order's side in that series.</summary>
    public Side? Side => Contract is null ? Order?.Data.Side : Order!.SideIn(Contract);

    /// <summary>A trade's price; else the order's limit.</summary>
    public decimal? Price => TradeId == 0 ? Order?.Data.Price : PriceUnits.ToDecimal(TradePrice);

    /// <summary>A trade's quantity; else the order's total.</summary>
    public long Quantity => TradeId == 0 ? Order?.Data.Quantity ?? 0 : TradeQuantity;

    /// <summary>What the order has open after the event.</summary>
    public long Leaves => Order?.Data.Leaves ?? 0;

    /// <summary>The other order of a trade.</summary>
    public string? ContraId => Contra?.Data.Id;

    /// <summary>What that order has open after the trade.</summary>
    public long ContraLeaves => Contra?.Data.Leaves ?? 0;

    /// <summary>The venue's number for a trade.</summary>
    public long TradeId { get; internal init; }

    /// <summary>Why a command was rejected, or an order reduced or ended.</summary>
    public string? Code { get; internal init; }

    internal OrderEntry? Order { get; }

    internal OrderEntry? Contra { get; init; }

    internal SeriesBook? Contract { get; init; }

    internal long TradePrice { get; init; }

    internal long NearPrice { get; init; }

    internal long TradeQuantity { get; init; }

    internal Verdict? Verdict { get; init; }

    internal Command? Command { get; init; }

    internal string? Message { get; init; }

    internal PhaseChanged? PhaseChange { get; init; }

    /// <summary>The whole event as a record that may be kept. Unlike the properties, this allocates.</summary>
    public VenueEvent ToEvent() =>
        Kind switch
        {
            EventKind.Accepted => new Accepted(Time, Order!.State())
            {
                Verdict = Verdict,
                IsSeriesPartial = !Order.Book.Market.Today.IsWhole(Order.Data.Series),
            },
            EventKind.Rejected => new Rejected(Time, Command!, Code!, Message!, Verdict),
            EventKind.Modified => new Modified(Time, Order!.State()) { Code = Code, Verdict = Verdict },
            EventKind.Triggered => new Triggered(Time, Order!.State()),
            EventKind.Cancelled => new Cancelled(Time, Order!.State(), Code),
            EventKind.Expired => new Expired(Time, Order!.State(), Code!),
            EventKind.Traded => new Traded(Time, Order!.State(), Contra!.State(), Price!.Value, Quantity)
            {
                TradeId = TradeId,
                Series = Series!,
                Side = Side!.Value,
            },
            EventKind.StrategyTraded => new StrategyTraded(Time, Order!.State(), Price!.Value, Quantity)
            {
                Contra = Contra?.State(),
                TradeId = TradeId,
                NearPrice = PriceUnits.ToDecimal(NearPrice),
                FarPrice = PriceUnits.ToDecimal(NearPrice - TradePrice),
            },
            EventKind.BlockTraded => new BlockTraded(Time, Order!.State()) { TradeId = TradeId },
            EventKind.PhaseChanged => PhaseChange!,
            _ => throw new UnreachableException(),
        };
}
