namespace Tickbook.Import;

/// <summary>Reduces one day's reference data to what differs from the earlier updates.</summary>
internal static class StoredChanges
{
    // Eurex ends a few products at a time. More than this share of a sizeable list looks like a fault of the API.
    private const int MostPercentEnded = 20;
    private const int MostEndedOfFew = 20;

    /// <param name="import">The day's import, whose draft is changed.</param>
    /// <param name="whole">The draft as it is, loaded over the stored rules.</param>
    public static void KeepOnlyChanges(ReferenceImport import, DraftFolder whole)
    {
        var changed = whole
            .Amendment.Facts.Where(fact => !IsStored(fact, import))
            .Select(fact => whole.RowOf(fact.Source, fact.Scope.Id))
            .Select(UnitOf)
            .ToHashSet();
        import.Draft.RemoveWhere(row => !changed.Contains(UnitOf(row)));
        var stored = import.Known.Products(import.Day).Where(IsFromUpdate).ToList();
        EndMissingProducts(import, stored);
        EndMissingHolidays(import, stored, whole);
    }

    // A product's ticks are stored together, because a later book ladder overrides the older ladders of other channels.
    private static (string Table, string Id, string Key) UnitOf(DraftRow row) =>
        (
            row.Table,
            row["id"],
            row.Table == "products.csv" ? row["clause"] + row["note"] : row["day"] + row["expiry"] + row["vendor"]
        );

    private static bool IsFromUpdate(ProductRules product) =>
        product.Specification.Facts.All.Any(fact =>
            !fact.Amendment.IsBundled && fact.Source.Clause == ReferenceKind.ProductList.Clause
        );

    /// <summary>Whether an earlier update stored the same value, and nothing has overridden it since.</summary>
    private static bool IsStored(Fact fact, ReferenceImport import)
    {
        var product = fact.Scope.Kind == ScopeKind.Product ? import.Known.FindProduct(fact.Scope.Id, import.Day) : null;
        var inForce = product?.Specification.Facts ?? import.Known.Facts.On(fact.Scope, import.Day);
        var current = fact.Key is null ? inForce[fact.Field] : inForce.Many(fact.Field).Find(other => other.Key == fact.Key);
        return current is { Amendment.IsBundled: false } && InWords(current) == InWords(fact);
    }

    private static string? InWords(Fact fact) =>
        fact.Value switch
        {
            string[] words => string.Join('|', words),
            var value => value?.ToString(),
        };

    private static void EndMissingProducts(ReferenceImport import, List<ProductRules> stored)
    {
        var listed = import.ProductsIn(ReferenceKind.ProductList);
        var missing = stored.FindAll(product => !listed.Contains(product.Id));
        var origin = new Origin(ApiDownload.Name, ReferenceKind.ProductList.Query);
        if (missing.Count > MostEndedOfFew && missing.Count * 100 > stored.Count * MostPercentEnded)
        {
            var text = $"More than {MostPercentEnded}% of the stored products are missing. The list seems cut, so none is ended.";
            missing.ForEach(product => import.Remarks.Doubt(origin, text, product.Id));
            return;
        }

        import.Draft.Add(
            missing.Select(product => new DraftRow(
                "products.csv",
                origin,
                ("id", product.Id),
                ("listed", "no"),
                ("clause", ReferenceKind.ProductList.Clause)
            ))
        );
    }

    private static void EndMissingHolidays(ReferenceImport import, List<ProductRules> stored, DraftFolder whole)
    {
        var withHolidays = import.ProductsIn(ReferenceKind.Holidays);
        var listed = whole
            .Amendment.Facts.Where(fact => fact.Field == Field.Closure)
            .Select(fact => (fact.Scope, fact.Key))
            .ToHashSet();
        var origin = new Origin(ApiDownload.Name, ReferenceKind.Holidays.Query);
        var closures = stored
            .Where(product => withHolidays.Contains(product.Id))
            .SelectMany(product => product.Specification.Facts.Many(Field.Closure))
            .Where(fact => !fact.Amendment.IsBundled && !listed.Contains((fact.Scope, fact.Key)));
        foreach (var fact in closures)
        {
            if (fact.Value is Closure { Date: { } day } && day >= import.Day)
            {
                var clause = ReferenceKind.Holidays.Clause;
                import.Draft.Add(
                    new DraftRow(
                        "closures.csv",
                        origin,
                        ("id", fact.Scope.Id),
                        ("day", day.Iso()),
                        ("closed", "ended"),
                        ("clause", clause)
                    )
                );
            }
        }
    }
}
