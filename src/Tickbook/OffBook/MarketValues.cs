namespace Tickbook;

/// <summary>The margin parameter of a futures contract, in price units or as a share of the settlement price.</summary>
public readonly record struct Margin
{
    private Margin(decimal value, bool isPercent) => (Value, IsPercent) = (value, isPercent);

    /// <summary>The number, without its unit.</summary>
    public decimal Value { get; }

    /// <summary>Whether <see cref="Value"/> is a percentage of the settlement price.</summary>
    public bool IsPercent { get; }

    /// <summary>A margin in price units.</summary>
    public static Margin Points(decimal value) => new(value, isPercent: false);

    /// <summary>A margin as a percentage of the settlement price: 10 for a tenth.</summary>
    public static Margin Percent(decimal value) => new(value, isPercent: true);

    /// <summary><c>15</c> or <c>10%</c>.</summary>
    public override string ToString() => Value.Text() + (IsPercent ? "%" : "");
}

/// <summary>The prices from which the entry interval of a block trade follows.</summary>
/// <param name="Settlement">The previous trading day's settlement price.</param>
/// <param name="Margin">The contract's margin parameter.</param>
public sealed record MarketValues(decimal Settlement, Margin Margin)
{
    /// <summary>The day's highest trade so far.</summary>
    public decimal? High { get; init; }

    /// <summary>The day's lowest trade so far.</summary>
    public decimal? Low { get; init; }

    /// <summary>The day's synthetic high.</summary>
    public decimal? SyntheticHigh { get; init; }

    /// <summary>The day's synthetic low.</summary>
    public decimal? SyntheticLow { get; init; }
}
