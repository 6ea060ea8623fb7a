namespace Tickbook;

/// <summary>From the narrowest to the widest. Grids and underlyings are definitions that other facts and texts name.</summary>
internal enum ScopeKind
{
    Product,
    Family,
    Group,
    Class,
    Exchange,
    Grid,
    Underlying,
}

/// <summary>What a fact is about. IDs of products and groups are upper case, those of families and classes lower case.</summary>
internal sealed record Scope(ScopeKind Kind, string Id)
{
    public static Scope Exchange { get; } = new(ScopeKind.Exchange, "");

    /// <summary>The families, group, class or grid that a fact puts its scope into.</summary>
    public static Scope[] NamedBy(Fact? fact) =>
        fact switch
        {
            { Field: Field.Families, Value: string[] names } => Array.ConvertAll(names, name => new Scope(
                ScopeKind.Family,
                name
            )),
            { Field: Field.Group, Value: string group } => [new Scope(ScopeKind.Group, group)],
            { Field: Field.Class, Value: string name } => [new Scope(ScopeKind.Class, name)],
            { Field: Field.Grid, Value: string grid } => [new Scope(ScopeKind.Grid, grid)],
            _ => [],
        };

    // The generated members would have the JIT build a comparer for the enum on every start.
    public bool Equals(Scope? other) => other is not null && Kind == other.Kind && Id == other.Id;

    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal) + (int)Kind;

    public override string ToString() =>
        Kind == ScopeKind.Exchange ? "the exchange" : $"{Kind.ToString().ToLowerInvariant()} {Id}";
}
