namespace Tickbook;

/// <summary>Every fact of a rulebook by its scope, oldest first. Archived facts are read when their scope is asked for.</summary>
internal sealed class FactIndex
{
    private readonly Lock gate = new();
    private readonly Dictionary<Amendment, int> layerOf = [];
    private readonly List<FactArchive> archives = [];
    private readonly Dictionary<Scope, List<Fact>> loaded = [];
    private readonly Dictionary<Scope, List<Fact>> merged = [];

    /// <param name="layers">Of two amendments of one date, the later in this list wins.</param>
    public FactIndex(IReadOnlyList<Amendment> layers)
    {
        List<Fact> aliases = [];
        foreach (var amendment in layers)
        {
            layerOf[amendment] = layerOf.Count;
            if (amendment.Archive is null)
            {
                amendment.Facts.ForEach(fact => (fact.Field == Field.SameAs ? aliases : loaded.ListOf(fact.Scope)).Add(fact));
            }
            else if (!archives.Contains(amendment.Archive))
            {
                archives.Add(amendment.Archive);
                aliases.AddRange(amendment.Archive.Aliases());
            }
        }

        foreach (var fact in InOrder(aliases))
        {
            if (fact.Value is string)
            {
                Aliases[fact.Scope.Id] = fact;
            }
            else
            {
                Aliases.Remove(fact.Scope.Id);
            }
        }
    }

    /// <summary>Other IDs of a product, such as misprints, each with the fact that names the product's own.</summary>
    public Dictionary<string, Fact> Aliases { get; } = [];

    /// <summary>Every scope that a row names. A product stands under its own ID alone.</summary>
    public IEnumerable<Scope> Scopes =>
        loaded.Keys.Concat(archives.SelectMany(archive => archive.Scopes)).Select(Resolve).Distinct();

    public List<Fact> About(Scope scope)
    {
        lock (gate)
        {
            if (merged.TryGetValue(scope, out var known))
            {
                return known;
            }

            // Scopes without facts are not kept, or a file of unknown IDs would fill the memory.
            var facts = Read(scope, table: null);
            return facts.Count == 0 ? facts : merged[scope] = facts;
        }
    }

    /// <summary>Like <see cref="About"/>, but of the archives only one table is read. This is for searches over all products.</summary>
    public List<Fact> Read(Scope scope, TableKind? table)
    {
        List<Fact> facts = [];
        if (Resolve(scope) != scope)
        {
            return facts;
        }

        Collect(scope);
        foreach (var (alias, fact) in Aliases)
        {
            if (scope.Kind == ScopeKind.Product && scope.Id.Equals(fact.Value))
            {
                Collect(scope with { Id = alias });
            }
        }

        return InOrder(facts);

        void Collect(Scope named)
        {
            facts.AddRange(loaded.GetValueOrDefault(named) ?? []);
            archives.ForEach(archive => facts.AddRange(archive.About(named, table).FindAll(fact => fact.Field != Field.SameAs)));
        }
    }

    public FactSet On(Scope scope, DateOnly day) => new(About(scope), amendment => amendment.Effective <= day);

    /// <summary>The scope under the product's own ID, if it names an alias.</summary>
    public Scope Resolve(Scope scope) =>
        scope.Kind == ScopeKind.Product && Aliases.TryGetValue(scope.Id, out var alias)
            ? scope with
            {
                Id = (string)alias.Value!,
            }
            : scope;

    // By date, and on one date by layer. An archive may hold amendments that this rulebook leaves out.
    private List<Fact> InOrder(List<Fact> facts)
    {
        facts.RemoveAll(fact => !layerOf.ContainsKey(fact.Amendment.Whole));
        for (var i = 1; i < facts.Count; i++)
        {
            if (Rank(facts[i]) < Rank(facts[i - 1]))
            {
                return [.. facts.OrderBy(Rank)];
            }
        }

        return facts;
    }

    private long Rank(Fact fact) => ((long)fact.Amendment.Effective.DayNumber << 32) + layerOf[fact.Amendment.Whole];
}
