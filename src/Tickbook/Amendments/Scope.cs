namespace Tickbook;

/// <summary>From the narrowest to the widest. Grids and underlyings are definitions that other facts and texts name.</summary>
internal enum ScopeKind
{
    Product,
    Group,
    Class,
    Exchange,
    Grid,
    Underlying,
}

/// <summary>What a fact is about. IDs of products and groups are upper case, those of classes lower case.</summary>
internal sealed record Scope(ScopeKind Kind, string Id)
{
    public static Scope Exchange { get; } = new(ScopeKind.Exchange, "");

    // The generated members would have the JIT build a comparer for the enum on every start.
    public bool Equals(Scope? other) => other is not null && Kind == other.Kind && Id == other.Id;

    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal) + (int)Kind;

    public override string ToString() =>
        Kind == ScopeKind.Exchange ? "the exchange" : $"{Kind.ToString().ToLowerInvariant()} {Id}";
}
