namespace Tickbook;

/// <summary>The facts that hold, one for each field, folded from the narrowest scope to the widest.</summary>
internal sealed class FactSet
{
    private const int FieldCount = (int)Field.LastTradingDay + 1;

    private readonly Fact?[] single = new Fact?[FieldCount];
    private readonly Dictionary<string, Fact> keyed = [];

    /// <summary>The facts of one scope, oldest first, of which the latest in force hold.</summary>
    public FactSet(List<Fact> facts, Func<Amendment, bool> inForce)
    {
        foreach (var fact in facts)
        {
            if (!inForce(fact.Amendment))
            {
                continue;
            }

            if (fact.Key is null)
            {
                single[(int)fact.Field] = fact.Ends ? null : fact;
            }
            else if (fact.Ends)
            {
                keyed.Remove(KeyOf(fact));
            }
            else
            {
                keyed[KeyOf(fact)] = fact;
            }
        }
    }

    public IEnumerable<Fact> All => single.OfType<Fact>().Concat(keyed.Values);

    public Fact? this[Field field] => single[(int)field];

    public string? Text(Field field) => this[field]?.Value as string;

    public int? Number(Field field) => this[field]?.Value is int number ? number : null;

    public Price? Price(Field field) => this[field]?.Value is Price price ? price : null;

    public bool? Flag(Field field) => this[field]?.Value is bool flag ? flag : null;

    public List<Fact> Many(Field field)
    {
        List<Fact> facts = [];
        foreach (var fact in keyed.Values)
        {
            if (fact.Field == field && fact.Value is not null)
            {
                facts.Add(fact);
            }
        }

        return facts;
    }

    /// <summary>Takes a wider scope's facts where they are later, since on one date the narrowest wins.</summary>
    public void Inherit(FactSet wider)
    {
        foreach (var fact in wider.single)
        {
            // That a group is listed says nothing about its products.
            if (fact is { Field: not Field.Listed } && Beats(fact, this[fact.Field]))
            {
                single[(int)fact.Field] = fact;
            }
        }

        foreach (var (key, fact) in wider.keyed)
        {
            if (Beats(fact, keyed.GetValueOrDefault(key)))
            {
                keyed[key] = fact;
            }
        }
    }

    private static bool Beats(Fact wider, Fact? narrower) =>
        narrower is null || wider.Amendment.Effective > narrower.Amendment.Effective;

    private static string KeyOf(Fact fact) => (char)fact.Field + fact.Key;
}
