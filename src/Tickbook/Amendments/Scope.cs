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

    public override string ToString() =>
        Kind == ScopeKind.Exchange ? "the exchange" : $"{Kind.ToString().ToLowerInvariant()} {Id}";
}
