namespace Tickbook;

/// <summary>The prices at which a block trade may be entered. Both limits are included, and not rounded to the tick.</summary>
/// <param name="Lower">The lowest price.</param>
/// <param name="Upper">The highest price.</param>
public readonly record struct EntryInterval(decimal Lower, decimal Upper)
{
    /// <summary>Whether the price lies within the limits.</summary>
    public bool Contains(decimal price) => price >= Lower && price <= Upper;
}

/// <summary>The share of the margin around the settlement price, and the factors that widen each limit.</summary>
internal sealed record EntryIntervalRule(decimal MarginShare, decimal UpperFactor, decimal LowerFactor, Source Source)
{
    private const decimal Percent = 0.01m;

    public static EntryIntervalRule? From(FactSet facts) =>
        facts.Price(Field.MarginPercent) is { } margin
        && facts[Field.UpperPercent] is { Value: Price upper } fact
        && facts.Price(Field.LowerPercent) is { } lower
            ? new(margin.ToDecimal() * Percent, 1 + (upper.ToDecimal() * Percent), 1 - (lower.ToDecimal() * Percent), fact.Source)
            : null;

    /// <summary>Null without a settlement price and a margin.</summary>
    public EntryInterval? Around(in IntervalInputs inputs)
    {
        if (inputs.Settlement?.ToDecimal() is not { } settlement || inputs.Margin?.ToDecimal() is not { } margin)
        {
            return null;
        }

        var reach = MarginShare * (inputs.MarginIsPercent ? settlement * margin * Percent : margin);
        var upper = Math.Max(settlement + reach, inputs.Highest?.ToDecimal() ?? decimal.MinValue);
        var lower = Math.Min(settlement - reach, inputs.Lowest?.ToDecimal() ?? decimal.MaxValue);
        return new EntryInterval(lower * LowerFactor, upper * UpperFactor);
    }

    /// <summary>A limit without the zeros that multiplying leaves, but for two decimals: 161.70.</summary>
    public static decimal Tidy(decimal limit)
    {
        while (limit.Scale > 2 && decimal.Round(limit, limit.Scale - 1) == limit)
        {
            limit = decimal.Round(limit, limit.Scale - 1);
        }

        return limit;
    }

    public override string ToString() =>
        $"{InPercent(MarginShare)} of the margin, then +{InPercent(UpperFactor - 1)} and -{InPercent(1 - LowerFactor)}";

    private static string InPercent(decimal share) => $"{Price.Floor(share / Percent)}%";
}
