namespace Tickbook.Orders;

/// <summary>The products whose rows were held against rules that may have changed without the rulebook knowing.</summary>
internal sealed class OutdatedProducts
{
    private const int MostGroups = 4;
    private const int MostProducts = 6;

    private readonly Dictionary<string, (RuleKinds Kinds, DateOnly Day)> byProduct = new(StringComparer.Ordinal);

    /// <param name="product">The ID, or null for a product that the rulebook does not know.</param>
    /// <param name="kinds">The kinds of rule that are outdated.</param>
    /// <param name="day">A day on which they are.</param>
    public void Add(string? product, RuleKinds kinds, DateOnly day)
    {
        if (product is not null && kinds != RuleKinds.None)
        {
            var earlier = byProduct.GetValueOrDefault(product);
            byProduct[product] = (earlier.Kinds | kinds, day > earlier.Day ? day : earlier.Day);
        }
    }

    public void Add(OutdatedProducts other)
    {
        foreach (var (product, (kinds, day)) in other.byProduct)
        {
            Add(product, kinds, day);
        }
    }

    /// <summary>One sentence that says after which day which rules of which products are incomplete, or none.</summary>
    public IEnumerable<string> Notice(Rulebook rulebook)
    {
        var groups = byProduct
            .OrderBy(product => product.Key, StringComparer.Ordinal)
            .SelectMany(product => Gaps(rulebook.FindProduct(product.Key, product.Value.Day), product.Value.Kinds))
            .GroupBy(gap => (gap.Until, gap.Kinds), gap => gap.Product)
            .OrderBy(alike => alike.Key.Until)
            .ToList();
        if (groups.Count > 0)
        {
            var shown = groups
                .Take(MostGroups)
                .Select(alike => $"after {alike.Key.Until.Iso()} for {Listed([.. alike])} ({alike.Key.Kinds})");
            var rest = groups.Count > MostGroups ? "; and after later days for others" : "";
            yield return $"The rules are incomplete {string.Join("; ", shown)}{rest}. To get newer ones, run 'tickbook update', "
                + "or 'tickbook import FILE --out DIR' and add --rules DIR.";
        }
    }

    private static IEnumerable<(string Product, DateOnly Until, string Kinds)> Gaps(ProductRules? rules, RuleKinds kinds) =>
        Enum.GetValues<RuleKinds>()
            .Where(kind => byte.IsPow2((byte)kind) && kinds.HasFlag(kind) && rules?.CompleteUntil(kind) is not null)
            .GroupBy(kind => rules!.CompleteUntil(kind).GetValueOrDefault(), kind => kind.Name())
            .Select(alike => (rules!.Id, alike.Key, string.Join(", ", alike)));

    private static string Listed(string[] products)
    {
        var rest = products.Length > MostProducts ? $" and {products.Length - MostProducts} more" : "";
        return string.Join(", ", products.Take(MostProducts)) + rest;
    }
}
