namespace Tickbook;

/// <summary>The same change to many products, which is shown once.</summary>
internal sealed record ChangeGroup(Amendment Amendment, string Field, string? Before, string? After, List<string> Products)
{
    /// <summary>
    /// Groups the changes by amendment, field and values. With <paramref name="foldListings"/>, a product that starts or ends
    /// is shown as one change instead of one for each field.
    /// </summary>
    public static List<ChangeGroup> Of(IEnumerable<Change> changes, bool foldListings) =>
        [
            .. changes
                .Where(change =>
                    !foldListings || change.Field == Change.Listing || (change.Before is not null && change.After is not null)
                )
                .GroupBy(change =>
                    change.Field == Change.Listing
                        ? (change.Amendment, change.Field, Before: Known(change.Before), After: Known(change.After))
                        : (change.Amendment, change.Field, Before: change.BeforeInWords, After: change.AfterInWords)
                )
                .GroupBy(group => group.Key.Amendment)
                .SelectMany(amendment => amendment.GroupBy(group => group.Key.Field))
                .SelectMany(field => field.OrderByDescending(group => group.Count()))
                .Select(group => new ChangeGroup(
                    group.Key.Amendment,
                    group.Key.Field.Name,
                    group.Key.Before,
                    group.Key.After,
                    [.. group.Select(change => change.Product)]
                )),
        ];

    private static string? Known(ProductRules? product) => product is null ? null : "known";
}
