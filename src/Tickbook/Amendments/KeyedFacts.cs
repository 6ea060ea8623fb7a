namespace Tickbook;

/// <summary>
/// The facts of a field that has many at once, such as closures, by their <see cref="Fact.Key"/>. It does not change once its
/// <see cref="FactSet"/> is built, so all products that inherit the facts share it.
/// </summary>
internal sealed class KeyedFacts(Dictionary<string, Fact> byKey)
{
    private Dictionary<KeyedFacts, KeyedFacts>? byWider;
    private List<Fact>? known;

    public Dictionary<string, Fact> ByKey => byKey;

    /// <summary>The facts that have a value. Threads may race to list them; their results are equal.</summary>
    public List<Fact> Known => known ??= new List<Fact>(byKey.Values).FindAll(fact => fact.Value is not null);

    /// <summary>These facts, with those of a wider scope that beat them.</summary>
    public KeyedFacts Inheriting(KeyedFacts wider)
    {
        lock (byKey)
        {
            byWider ??= [];
            return byWider.TryGetValue(wider, out var merged) ? merged : byWider[wider] = Merge(wider);
        }
    }

    private KeyedFacts Merge(KeyedFacts wider)
    {
        Dictionary<string, Fact> merged = new(byKey);
        foreach (var (key, fact) in wider.ByKey)
        {
            if (FactSet.Beats(fact.Amendment, merged.GetValueOrDefault(key)?.Amendment))
            {
                merged[key] = fact;
            }
        }

        return new KeyedFacts(merged);
    }
}
