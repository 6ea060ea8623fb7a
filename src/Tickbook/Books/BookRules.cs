namespace Tickbook;

/// <summary>
/// Which orders trade first when a book's own orders and a path through spreads offer the same price (Annex E).
/// </summary>
public enum PathPriority
{
    /// <summary>The book's own orders.</summary>
    Direct,

    /// <summary>The paths through spreads.</summary>
    Synthetic,

    /// <summary>Both, in proportion to their size.</summary>
    ProRata,
}

/// <summary>The order types that only some products take.</summary>
[Flags]
public enum OrderTypes
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary>A market order that waits for a trade at its stop price.</summary>
    Stop = 1,

    /// <summary>A limit order that waits for a trade at its stop price.</summary>
    StopLimit = 2,

    /// <summary>A limit order that becomes a market order after a trade at its stop price.</summary>
    OneCancelsOther = 4,
}

/// <summary>How a product's order books match, beside its <see cref="Allocation"/>. Whatever is not known is null.</summary>
public sealed class BookRules
{
    private readonly FactSet facts;

    internal BookRules(FactSet facts) => this.facts = facts;

    /// <summary>The path priority. It is null too where it does not apply, as for options.</summary>
    public PathPriority? PathPriority => facts.Text(Field.PathPriority) is { } word ? Names.PathPriority.Find(word) : null;

    /// <summary>Whether calendar spreads match with the single contracts.</summary>
    public bool? IsLinked => facts.Flag(Field.Linked);

    /// <summary>Whether calendar spreads also match with other calendar spreads.</summary>
    public bool? LinksSpreads => facts.Flag(Field.LinkedSpreads);

    /// <summary>The order types that the product takes beside limit and market orders.</summary>
    public OrderTypes? OrderTypes => facts[Field.OrderTypes]?.Value is OrderTypes types ? types : null;

    /// <summary>The mode of self-match prevention for an order that names none, such as <c>cancel-resting</c>.</summary>
    internal string? SelfMatchMode => facts.Text(Field.SelfMatchMode);

    /// <summary>How far beyond the opposite best price, the reference, an order's limit may lie.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The reference is ten billion or more.</exception>
    public decimal? ExtendedRange(decimal reference, bool spread = false) =>
        Range(spread)?.At(Price.Floor(reference)).ToDecimal();

    internal PriceRange? Range(bool spread) =>
        facts[spread ? Field.ExtendedSpreadRange : Field.ExtendedRange]?.Value as PriceRange;
}
