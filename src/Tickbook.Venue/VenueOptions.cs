namespace Tickbook.Venue;

/// <summary>Where a venue may depart from the rulebook, and how much it remembers.</summary>
public sealed record VenueOptions
{
    /// <summary>A scheme for every product, in place of the rulebook's.</summary>
    public Allocation? Allocation { get; init; }

    /// <summary>A path priority for every product, in place of the rulebook's. An unlinked product stays unlinked.</summary>
    public PathPriority? PathPriority { get; init; }

    /// <summary>Takes orders whose strike is off the grid, as some listed series are.</summary>
    public bool AllowIrregularStrikes { get; init; }

    /// <summary>
    /// How many of the latest ended orders are kept, 100,000 unless given. They can be looked up, and their IDs are refused
    /// for the rest of the day on which they ended.
    /// </summary>
    public int EndedOrdersKept { get; init; } = 100_000;

    /// <summary>The most orders that may be open at once, or null for any number. Immediate orders are always taken.</summary>
    public int? MaxOpenOrders { get; init; }

    /// <summary>How much of its series an order must name. Unless given, any part may be left out.</summary>
    public SeriesPolicy SeriesPolicy { get; init; }

    /// <summary>By product. Without one, a market order trades at any price and its rest is cancelled.</summary>
    public IReadOnlyList<MarketOrderRange> MarketOrderRanges { get; init; } = [];

    /// <summary>By product. Without one, no price interrupts trading.</summary>
    public IReadOnlyList<VolatilityInterruption> VolatilityInterruptions { get; init; } = [];

    /// <summary>A copy in which each setting names its product by the rulebook's own ID.</summary>
    /// <exception cref="ArgumentException">An option is out of range, or names a product that the rulebook lacks.</exception>
    internal VenueOptions Checked(Rulebook rulebook)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(EndedOrdersKept);
        ArgumentOutOfRangeException.ThrowIfNegative(MaxOpenOrders ?? 0, nameof(MaxOpenOrders));
        if (
            !MarketOrderRanges.All(range => SettingText.IsDistance(range.Points))
            || !VolatilityInterruptions.All(each => each.IsValid)
        )
        {
            throw new ArgumentException("A range or deviation must be a price above zero, and a length of time at most a day.");
        }

        return this with
        {
            MarketOrderRanges = [.. MarketOrderRanges.Select(range => range with { Product = IdOf(range.Product) })],
            VolatilityInterruptions = [.. VolatilityInterruptions.Select(each => each with { Product = IdOf(each.Product) })],
        };

        string? IdOf(string? product) =>
            product is null
                ? null
                : rulebook.FindHistory(product)?.Id
                    ?? throw new ArgumentException($"A price protection is set for {product}, which is not in the rulebook.");
    }

    internal MarketOrderRange? MarketOrderRangeOf(string product) =>
        MarketOrderRanges.LastOrDefault(range => range.Product == product)
        ?? MarketOrderRanges.LastOrDefault(range => range.Product is null);

    internal VolatilityInterruption? VolatilityInterruptionOf(string product) =>
        VolatilityInterruptions.LastOrDefault(setting => setting.Product == product)
        ?? VolatilityInterruptions.LastOrDefault(setting => setting.Product is null);
}
