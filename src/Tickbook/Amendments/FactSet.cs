namespace Tickbook;

/// <summary>The facts that hold, one for each field, folded from the narrowest scope to the widest.</summary>
internal sealed class FactSet
{
    private const int FieldCount = (int)Field.LastTradingDay + 1;
    private const int FirstKeyed = (int)Field.VendorRoots;

    private readonly Fact?[] single = new Fact?[FieldCount];
    private readonly KeyedFacts?[] keyed = new KeyedFacts?[FieldCount - FirstKeyed];

    /// <summary>The facts of one scope, oldest first, of which the latest in force hold.</summary>
    public FactSet(List<Fact> facts, Func<Amendment, bool> inForce)
    {
        foreach (var fact in facts)
        {
            if (!inForce(fact.Amendment))
            {
                continue;
            }

            var key = fact.Key;
            var earlier = key is null ? this[fact.Field] : Find(fact.Field, key);
            if (earlier is not null && fact.Amendment.YieldsTo(earlier.Amendment))
            {
                continue;
            }

            if (key is null)
            {
                single[(int)fact.Field] = fact.Ends ? null : fact;
            }
            else if (fact.Ends)
            {
                Keyed(fact.Field)?.ByKey.Remove(key);
            }
            else
            {
                (Keyed(fact.Field) ??= new KeyedFacts([])).ByKey[key] = fact;
            }
        }
    }

    public IEnumerable<Fact> All => single.OfType<Fact>().Concat(keyed.SelectMany(many => many?.ByKey.Values.ToList() ?? []));

    public Fact? FirstOf(Amendment amendment) => All.FirstOrDefault(fact => fact.Amendment == amendment);

    public Fact? this[Field field] => single[(int)field];

    public Fact? Find(Field field, string key) => Keyed(field)?.ByKey.GetValueOrDefault(key);

    public string? Text(Field field) => this[field]?.Value as string;

    public string[] Words(Field field) => this[field]?.Value as string[] ?? [];

    public int? Number(Field field) => this[field]?.Value is int number ? number : null;

    public Price? Price(Field field) => this[field]?.Value is Price price ? price : null;

    public bool? Flag(Field field) => this[field]?.Value is bool flag ? flag : null;

    public Source? SourceOf(Field field) => this[field] is { Value: not null } fact ? fact.Source : null;

    /// <summary>The facts of a field that has many at once. The list is shared, and must not be changed.</summary>
    public List<Fact> Many(Field field) => Keyed(field)?.Known ?? [];

    /// <summary>Takes a wider scope's facts where they are later, since on one date the narrowest wins.</summary>
    public void Inherit(FactSet wider)
    {
        foreach (var fact in wider.single)
        {
            // That a group is listed says nothing about its products.
            if (fact is { Field: not Field.Listed } && Beats(fact.Amendment, this[fact.Field]?.Amendment))
            {
                single[(int)fact.Field] = fact;
            }
        }

        for (var i = 0; i < keyed.Length; i++)
        {
            if (wider.keyed[i] is { } many)
            {
                keyed[i] = keyed[i]?.Inheriting(many) ?? many;
            }
        }
    }

    /// <summary>
    /// Where a user's folder of format 1 states a rule, drops the bundled facts of format 2 that would change its meaning.
    /// </summary>
    public void DropYielding(Field stated, params Field[] dependent)
    {
        foreach (var field in dependent)
        {
            if (this[stated] is { } fact && this[field]?.Amendment.YieldsTo(fact.Amendment) == true)
            {
                single[(int)field] = null;
            }
        }
    }

    /// <summary>Whether a wider scope's fact replaces that of a narrower one.</summary>
    public static bool Beats(Amendment wider, Amendment? narrower) =>
        narrower is null || narrower.YieldsTo(wider) || (wider.Effective > narrower.Effective && !wider.YieldsTo(narrower));

    private ref KeyedFacts? Keyed(Field field) => ref keyed[(int)field - FirstKeyed];
}
