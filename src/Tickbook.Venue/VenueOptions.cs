namespace Tickbook.Venue;

/// <summary>Where a venue may depart from the rulebook, and how much it remembers.</summary>
public sealed record VenueOptions
{
    /// <summary>A scheme for every product, in place of the rulebook's.</summary>
    public Allocation? Allocation { get; init; }

    /// <summary>Takes orders whose strike is off the grid, as some listed series are.</summary>
    public bool AllowIrregularStrikes { get; init; }

    /// <summary>
    /// How many of the latest ended orders are kept, 100,000 unless given. They can be looked up, and their IDs are refused
    /// for the rest of the day on which they ended.
    /// </summary>
    public int EndedOrdersKept { get; init; } = 100_000;

    /// <summary>The most orders that may be open at once, or null for no bound. Orders that never rest are always taken.</summary>
    public int? MaxOpenOrders { get; init; }

    /// <summary>How much of its series an order must name. Unless given, any part may be left out.</summary>
    public SeriesPolicy SeriesPolicy { get; init; }

    /// <summary>By product. Without one, a market order trades at any price and its rest is cancelled.</summary>
    public IReadOnlyList<MarketOrderRange> MarketOrderRanges { get; init; } = [];

    /// <summary>By product. Without one, no price interrupts trading.</summary>
    public IReadOnlyList<VolatilityInterruption> VolatilityInterruptions { get; init; } = [];
}
