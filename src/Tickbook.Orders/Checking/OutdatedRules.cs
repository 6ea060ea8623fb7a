namespace Tickbook.Orders;

/// <summary>The products whose rows were held against rules that may have changed without the rulebook knowing.</summary>
internal sealed class OutdatedRules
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

    public void Add(OutdatedRules other)
    {
        foreach (var (product, (kinds, day)) in other.byProduct)
        {
            Add(product, kinds, day);
        }
    }

    /// <summary>One sentence that names the products with the day after which their rules are incomplete, or none.</summary>
    public IEnumerable<string> Notice(Rulebook rulebook)
    {
        var groups = byProduct
            .OrderBy(product => product.Key, StringComparer.Ordinal)
            .GroupBy(product => Gap(rulebook.FindProduct(product.Key, product.Value.Day), product.Value.Kinds), product => product.Key)
            .Where(alike => alike.Key.Until is not null)
            .OrderByDescending(alike => alike.Count())
            .ToList();
        if (groups.Count == 0)
        {
            yield break;
        }

        var shown = groups.Take(MostGroups).Select(alike => $"after {alike.Key.Until?.Iso()} for {Listed([.. alike])}{alike.Key.Kinds}");
        var others = groups.Skip(MostGroups).Sum(alike => alike.Count());
        var rest = others == 0 ? "" : $"; and after other days for {others} more";
        yield return $"The rules are incomplete {string.Join("; ", shown)}{rest}. To get newer ones, run 'tickbook update', "
            + "or 'tickbook import FILE --out DIR' and add --rules DIR.";
    }

    private static (DateOnly? Until, string Kinds) Gap(ProductRules? rules, RuleKinds kinds)
    {
        var outdated = Enum.GetValues<RuleKinds>().Where(kind => byte.IsPow2((byte)kind) && kinds.HasFlag(kind)).ToList();
        return (outdated.Min(kind => rules?.CompleteUntil(kind)), $" ({string.Join(", ", outdated.Select(kind => kind.Name()))})");
    }

    private static string Listed(string[] products) =>
        string.Join(", ", products.Take(MostProducts)) + (products.Length > MostProducts ? $" and {products.Length - MostProducts} more" : "");
}
