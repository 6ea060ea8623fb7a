namespace Tickbook;

/// <summary>Every fact of a rulebook by its scope, oldest first.</summary>
internal sealed class FactIndex
{
    private static readonly List<Fact> None = [];

    private readonly Dictionary<Scope, List<Fact>> byScope = [];

    /// <param name="amendments">By date, and on one date in the order of their layers.</param>
    public FactIndex(IReadOnlyList<Amendment> amendments)
    {
        Aliases = FindAliases(amendments);
        foreach (var amendment in amendments)
        {
            foreach (var fact in amendment.Facts)
            {
                if (fact.Field != Field.SameAs)
                {
                    Add(fact);
                }
            }
        }
    }

    /// <summary>Other IDs of a product, such as misprints, each with the product's own.</summary>
    public Dictionary<string, Fact> Aliases { get; }

    public IEnumerable<Scope> Scopes => byScope.Keys;

    public List<Fact> About(Scope scope) => byScope.GetValueOrDefault(scope, None);

    public FactSet On(Scope scope, DateOnly day) => new(About(scope), amendment => amendment.Effective <= day);

    private static Dictionary<string, Fact> FindAliases(IReadOnlyList<Amendment> amendments)
    {
        Dictionary<string, Fact> aliases = [];
        foreach (var amendment in amendments)
        {
            foreach (var fact in amendment.Facts)
            {
                if (fact is { Field: Field.SameAs, Value: string })
                {
                    aliases[fact.Scope.Id] = fact;
                }
                else if (fact.Field == Field.SameAs)
                {
                    aliases.Remove(fact.Scope.Id);
                }
            }
        }

        return aliases;
    }

    private void Add(Fact fact)
    {
        var scope =
            fact.Scope.Kind == ScopeKind.Product && Aliases.TryGetValue(fact.Scope.Id, out var alias)
                ? fact.Scope with
                {
                    Id = (string)alias.Value!,
                }
                : fact.Scope;
        if (!byScope.TryGetValue(scope, out var facts))
        {
            byScope[scope] = facts = [];
        }

        facts.Add(fact);
    }
}
