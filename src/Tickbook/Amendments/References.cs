namespace Tickbook;

/// <summary>
/// Finds facts that name a class, grid or product which no folder defines. Such a typing error would otherwise drop a rule in
/// silence.
/// </summary>
internal static class References
{
    public static List<InputFault> FindBroken(IReadOnlyList<Amendment> amendments, FactIndex index)
    {
        List<InputFault> faults = [];
        foreach (var amendment in amendments)
        {
            foreach (var fact in amendment.Archive is null ? amendment.Facts : [])
            {
                if (CauseOf(fact, index) is { } cause)
                {
                    faults.Add(new InputFault(fact.Source.File, fact.Source.Line, cause));
                }
            }
        }

        return faults;
    }

    public static string? CauseOf(Fact fact, FactIndex index) =>
        fact switch
        {
            { Field: Field.Class, Value: string name } => MissingClass(name, index),
            { Scope.Kind: ScopeKind.Class, Field: not Field.Title } => MissingClass(fact.Scope.Id, index),
            { Field: Field.Grid, Value: string grid }
                when index.On(new Scope(ScopeKind.Grid, grid), fact.Amendment.Effective)[Field.Bands] is null =>
                $"no strike_grids.csv defines the grid '{grid}' by {fact.Amendment.Effective.Iso()}",
            { Field: Field.SameAs, Value: string product } when index.About(new Scope(ScopeKind.Product, product)).Count == 0 =>
                $"same_as names {product}, which is no product's own ID",
            { Field: Field.RenamedFrom, Value: string product }
                when index.About(new Scope(ScopeKind.Product, product)).Count == 0 =>
                $"renamed_from names {product}, which is no product's own ID",
            _ => null,
        };

    private static string? MissingClass(string name, FactIndex index)
    {
        return IsDefined(new Scope(ScopeKind.Class, name))
            ? null
            : $"no classes.csv gives the class '{name}' a title. Known classes: {string.Join(", ", Known())}";

        bool IsDefined(Scope scope) =>
            scope.Kind == ScopeKind.Class && index.About(scope).Exists(fact => fact.Field == Field.Title);

        IEnumerable<string> Known() => index.Scopes.Where(IsDefined).Select(scope => scope.Id).Order(StringComparer.Ordinal);
    }
}
