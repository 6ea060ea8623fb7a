namespace Tickbook;

/// <summary>What a reader should know beside a product's rules.</summary>
internal static class ProductNotes
{
    public static List<string> For(ProductRules product)
    {
        var notes = product.Sources.Values.Select(source => source.Note).OfType<string>().Distinct().ToList();
        if (product.Ticks is { IsComplete: false })
        {
            notes.Add(SmallestIncrementOnly);
        }

        notes.AddRange(Doubts(product));
        return notes;
    }

    public const string SmallestIncrementOnly =
        "Only the smallest increment is known, not the ladder: a coarser tick may apply.";

    /// <summary>A sentence for each undated amendment that may have changed the product by this day.</summary>
    public static IEnumerable<string> Doubts(ProductRules product)
    {
        var epoch = product.History.On(product.Day);
        if (epoch.Versions is not [{ Rules: var before }, .., { Rules: var after }] || !Differ(product, before, after))
        {
            return [];
        }

        var side = before is null ? "after" : "before";
        return epoch.Undated.Select(amendment =>
            $"\"{amendment.Title}\" took effect on a day between {amendment.NotBefore?.Iso()} and {amendment.Effective.Iso()}. "
            + $"These are the rules {side} it.");
    }

    private static bool Differ(ProductRules product, Specification? before, Specification? after) =>
        before is null || after is null || ProductField.All.Any(field =>
            field.Describe(new ProductRules(product.History, before, product.Day))
            != field.Describe(new ProductRules(product.History, after, product.Day)));
}
