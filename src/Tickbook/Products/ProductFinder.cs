namespace Tickbook;

/// <summary>Finds products by what they were ever called: a name, an ISIN or a vendor's root.</summary>
internal sealed class ProductFinder(List<string> ids, FactIndex index)
{
    private List<Fact>? descriptions;
    private Dictionary<string, List<string>>? byIsin;
    private Dictionary<string, List<Fact>>? byRoot;

    /// <summary>Every fact of a name, oldest first for each product.</summary>
    public IEnumerable<Fact> NameFacts => Descriptions.Where(fact => fact is { Field: Field.Name, Value: string });

    private List<Fact> Descriptions =>
        descriptions ??= Read(new(RuleTables.Products, stated => stated is Field.Name or Field.Isins or Field.UnderlyingIsins));

    /// <summary>The products with this ISIN, or else those whose underlying has it.</summary>
    public List<string> OfIsin(string isin)
    {
        byIsin ??= IndexIsins();
        return byIsin.GetValueOrDefault(KeyOf(Field.Isins, isin))
            ?? byIsin.GetValueOrDefault(KeyOf(Field.UnderlyingIsins, isin))
            ?? [];
    }

    /// <param name="vendor">Null for any.</param>
    /// <param name="root">The root in any case.</param>
    public IEnumerable<string> OfRoot(string? vendor, string root) =>
        (byRoot ??= IndexRoots())
            .GetValueOrDefault(root, [])
            .Where(fact => vendor is null || vendor.Equals(fact.Key, StringComparison.OrdinalIgnoreCase))
            .Select(IdOf)
            .Distinct();

    /// <summary>
    /// The products whose ID or name contains the text, or that have it as an ISIN. Those with just that ID or ISIN come first,
    /// then those with just that name, then those with it as a word of their name, and then the others, each by ID.
    /// </summary>
    public List<string> Search(string text)
    {
        var wanted = SearchText.Of(text);
        HashSet<string> exact = [index.Resolve(new Scope(ScopeKind.Product, wanted)).Id];
        HashSet<string> byName = [];
        HashSet<string> byWord = [];
        HashSet<string> byPart = [.. ids.FindAll(id => id.Contains(wanted, StringComparison.Ordinal))];
        foreach (var fact in Descriptions)
        {
            if (fact.Value is string[] isins && Array.IndexOf(isins, wanted) >= 0)
            {
                (fact.Field == Field.Isins ? exact : byWord).Add(IdOf(fact));
            }
            else if (fact.Value is string name && SearchText.IsIn(wanted, name))
            {
                var matches = Array.IndexOf(SearchText.WordsOf(name), wanted) >= 0 ? byWord : byPart;
                (SearchText.Of(name) == wanted ? byName : matches).Add(IdOf(fact));
            }
        }

        HashSet<string>[] ranks = [exact, byName, byWord, byPart];
        return [.. ranks.SelectMany(rank => ids.FindAll(rank.Contains)).Distinct()];
    }

    public string IdOf(Fact fact) => index.Resolve(fact.Scope).Id;

    private static string KeyOf(Field field, string isin) => (char)field + isin.ToUpperInvariant();

    private List<Fact> Read(FactFilter only)
    {
        List<Fact> facts = [];
        foreach (var id in ids)
        {
            facts.AddRange(index.Read(new Scope(ScopeKind.Product, id), only));
        }

        return facts;
    }

    private Dictionary<string, List<string>> IndexIsins()
    {
        Dictionary<string, List<string>> products = [];
        foreach (var fact in Descriptions)
        {
            foreach (var isin in fact.Value as string[] ?? [])
            {
                var known = products.ListOf(KeyOf(fact.Field, isin));
                known.AddRange(known.Contains(IdOf(fact)) ? [] : [IdOf(fact)]);
            }
        }

        return products;
    }

    private Dictionary<string, List<Fact>> IndexRoots()
    {
        Dictionary<string, List<Fact>> facts = new(StringComparer.OrdinalIgnoreCase);
        foreach (var fact in Read(new(RuleTables.VendorRoots, field => field == Field.VendorRoots)))
        {
            Array.ForEach(fact.Value as string[] ?? [], root => facts.ListOf(root).Add(fact));
        }

        return facts;
    }
}
