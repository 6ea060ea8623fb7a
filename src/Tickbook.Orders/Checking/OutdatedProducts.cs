namespace Tickbook.Orders;

/// <summary>The products whose rows were held against rules that may have changed without the rulebook knowing.</summary>
internal sealed class OutdatedProducts
{
    private const int MostGroups = 4;
    private const int MostProducts = 6;

    // Queries over tuples are avoided here, because the JIT would compile over a hundred methods for them on every run.
    private readonly Dictionary<string, Use> byProduct = new(StringComparer.Ordinal);

    /// <param name="product">The ID, or null for a product that the rulebook does not know.</param>
    /// <param name="kinds">The kinds of rule that are outdated.</param>
    /// <param name="day">A day on which they are.</param>
    public void Add(string? product, RuleKinds kinds, DateOnly day)
    {
        if (product is not null && kinds != RuleKinds.None)
        {
            var earlier = byProduct.GetValueOrDefault(product) ?? new Use(kinds, day);
            byProduct[product] = new Use(earlier.Kinds | kinds, day > earlier.Day ? day : earlier.Day);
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
        List<Gap> groups = [];
        foreach (var product in byProduct.Keys.Order(StringComparer.Ordinal))
        {
            var use = byProduct[product];
            Gaps(rulebook.FindProduct(product, use.Day), use.Kinds).ForEach(gap => Join(groups, gap));
        }

        if (groups.Count > 0)
        {
            var shown = groups
                .Take(MostGroups)
                .Select(gap => $"after {gap.Until.Iso()} for {Listed(gap.Products)} ({string.Join(", ", gap.Kinds)})");
            var rest = groups.Count > MostGroups ? "; and after later days for others" : "";
            yield return $"The rules are incomplete {string.Join("; ", shown)}{rest}. To get newer ones, run 'tickbook update', "
                + "or 'tickbook import FILE --out DIR' and add --rules DIR.";
        }
    }

    private static List<Gap> Gaps(ProductRules? rules, RuleKinds kinds)
    {
        List<Gap> gaps = [];
        foreach (var kind in Coverage.Kinds)
        {
            if ((kinds & kind) == 0 || rules?.CompleteUntil(kind) is not { } until)
            {
                continue;
            }

            if (gaps.Find(gap => gap.Until == until) is { } sameDay)
            {
                sameDay.Kinds.Add(kind.Name());
            }
            else
            {
                gaps.Add(new Gap(until, [kind.Name()], [rules.Id]));
            }
        }

        return gaps;
    }

    // The groups stay in the order of their days.
    private static void Join(List<Gap> groups, Gap gap)
    {
        if (groups.Find(group => group.Until == gap.Until && group.Kinds.SequenceEqual(gap.Kinds)) is { } alike)
        {
            alike.Products.AddRange(gap.Products);
        }
        else
        {
            groups.Insert(groups.FindLastIndex(group => group.Until <= gap.Until) + 1, gap);
        }
    }

    private static string Listed(List<string> products)
    {
        var rest = products.Count > MostProducts ? $" and {products.Count - MostProducts} more" : "";
        return string.Join(", ", products.Take(MostProducts)) + rest;
    }

    private sealed record Use(RuleKinds Kinds, DateOnly Day);

    private sealed record Gap(DateOnly Until, List<string> Kinds, List<string> Products);
}
