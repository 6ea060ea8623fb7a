namespace Tickbook;

/// <summary>What amendments did to products. An undated amendment counts from the day on which it surely held.</summary>
internal static class ChangeLog
{
    /// <summary>Each change to a product, oldest first. The rules with which the rulebook starts are no change.</summary>
    public static List<Change> History(Rulebook rulebook, ProductHistory product) =>
        [.. Steps(product, rulebook.Amendments[0].Effective, DateOnly.MaxValue)];

    /// <summary>
    /// What differs between two days, each with the last amendment that changed it. The days may come in any order.
    /// </summary>
    public static List<Change> Diff(IEnumerable<ProductHistory> products, DateOnly from, DateOnly to)
    {
        List<Change> changes = [];
        foreach (var product in products)
        {
            var steps = (from <= to ? Steps(product, from, to) : Steps(product, to, from)).ToList();
            changes.AddRange(
                Change.Between(Sure(product, from), Sure(product, to), field => steps.Last(step => step.Field == field).Amendment)
            );
        }

        return [.. changes.OrderBy(change => change.Amendment.Effective)];
    }

    /// <summary>What one more amendment changes on its own day. No product's rules are kept in memory.</summary>
    public static IEnumerable<Change> EachEffect(Rulebook without, Rulebook with, Amendment amendment) =>
        with.Catalog.Ids.SelectMany(id =>
            Change.Between(
                Sure(without.Catalog.Peek(id), amendment.Effective),
                Sure(with.Catalog.Peek(id), amendment.Effective),
                _ => amendment
            )
        );

    private static ProductRules? Sure(ProductHistory? product, DateOnly day) =>
        product?.On(day).Versions[0].Rules is { } rules ? new ProductRules(product, rules, day) : null;

    private static IEnumerable<Change> Steps(ProductHistory product, DateOnly after, DateOnly until) =>
        product
            .Epochs.Where(epoch => epoch.First > after && epoch.First <= until && epoch.Causes.Count > 0)
            .SelectMany(epoch =>
            {
                var now = Sure(product, epoch.First);
                return Change.Between(Sure(product, epoch.First.AddDays(-1)), now, field => Cause(epoch, now, field));
            });

    // A field can change without a new fact of its own: the product joins a group, or its grid is restated.
    private static Amendment Cause(Epoch epoch, ProductRules? now, ProductField field)
    {
        Amendment?[] likely =
        [
            now is null ? null : field.SourceOf(now)?.Amendment,
            field.Name == RuleNames.Strikes ? now?.Specification.SourceOf(Field.Bands)?.Amendment : null,
            now?.Specification.SourceOf(Field.Families)?.Amendment,
            now?.Specification.SourceOf(Field.Group)?.Amendment,
            now?.Specification.SourceOf(Field.Class)?.Amendment,
        ];
        return Array.Find(likely, amendment => amendment?.Effective == epoch.First) ?? epoch.Causes[0];
    }
}
