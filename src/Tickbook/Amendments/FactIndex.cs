namespace Tickbook;

/// <summary>Every fact of a rulebook by its scope, oldest first. Archived facts are read when their scope is asked for.</summary>
internal sealed class FactIndex
{
    private readonly Lock gate = new();
    private readonly Dictionary<Amendment, int> layerOf = [];
    private readonly List<FactArchive> archives = [];
    private readonly Dictionary<Scope, List<Fact>> loaded = [];
    private readonly Dictionary<Scope, List<Scope>> aliasesOf = [];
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

        foreach (var fact in Aliases.Values)
        {
            aliasesOf.ListOf(Resolve(fact.Scope)).Add(fact.Scope);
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
            var facts = Read(scope, only: null);
            return facts.Count == 0 ? facts : merged[scope] = facts;
        }
    }

    /// <summary>The facts of a scope that the filter wants.</summary>
    public List<Fact> Read(Scope scope, FactFilter? only)
    {
        List<Fact> facts = [];
        if (scope.Kind == ScopeKind.Product && Aliases.ContainsKey(scope.Id))
        {
            return facts;
        }

        Collect(scope, only, facts);
        if (aliasesOf.TryGetValue(scope, out var aliases))
        {
            aliases.ForEach(alias => Collect(alias, only, facts));
        }

        return InOrder(facts);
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

    private void Collect(Scope scope, FactFilter? only, List<Fact> facts)
    {
        Take(loaded.GetValueOrDefault(scope));
        foreach (var archive in archives)
        {
            Take(archive.About(scope, only));
        }

        void Take(List<Fact>? found)
        {
            for (var i = 0; i < found?.Count; i++)
            {
                if (found[i].Field != Field.SameAs && only?.Wants(found[i].Field) != false)
                {
                    facts.Add(found[i]);
                }
            }
        }
    }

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
