namespace Tickbook;

/// <summary>What a reader should know beside a product's rules.</summary>
internal static class ProductNotes
{
    public const string SmallestIncrementOnly = "Only the smallest increment is known, not the ladder: a coarser tick may apply.";

    public static List<string> For(ProductRules product)
    {
        List<string> notes = [];
        foreach (var field in ProductField.All)
        {
            // A closure's note is about its one day, and is shown with that day's hours.
            var note = field.Name == RuleNames.Closures ? null : field.SourceOf(product)?.Note;
            if (note is not null && !notes.Contains(note) && field.Describe(product) is not null)
            {
                notes.Add(note);
            }
        }

        if (product.Ticks is { IsComplete: false })
        {
            notes.Add(SmallestIncrementOnly);
        }

        notes.AddRange(Doubts(product));
        return notes;
    }

    public static string? Outdated(ProductRules product, RuleKinds outdated)
    {
        List<string> days = [];
        List<RuleKinds> kinds = [];
        foreach (var kind in Coverage.Kinds)
        {
            if ((outdated & kind) != 0 && product.CompleteUntil(kind)?.Iso() is { } day)
            {
                if (!days.Contains(day))
                {
                    days.Add(day);
                    kinds.Add(RuleKinds.None);
                }

                kinds[days.IndexOf(day)] |= kind;
            }
        }

        var parts = string.Join(" and ", days.Select((day, i) => $"after {day} ({kinds[i].Name()})"));
        return days.Count == 0 ? null : $"The rules of {product.Id} are incomplete {parts}.";
    }

    /// <summary>A sentence for each undated amendment, if they may have changed the field (or any) by this day.</summary>
    public static string[] Doubts(ProductRules product, string? field = null)
    {
        var epoch = product.History.On(product.Day);
        if (epoch.Versions is not [{ Rules: var before }, .., { Rules: var after }])
        {
            return [];
        }

        var matters =
            before is null
            || after is null
            || ProductField.All.Any(rule =>
                (field ?? rule.Name) == rule.Name && rule.Describe(Under(before)) != rule.Describe(Under(after))
            );
        var side = before is null ? "after" : "before";
        return matters
            ? Array.ConvertAll(epoch.Undated, amendment => $"{amendment.DescribeWindow()} These are the rules {side} it.")
            : [];

        ProductRules Under(Specification version) => new(product.History, version, product.Day);
    }
}
