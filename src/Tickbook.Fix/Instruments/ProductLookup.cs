namespace Tickbook.Fix;

/// <summary>Questions about products and contracts that several kinds of request ask.</summary>
internal static class ProductLookup
{
    /// <summary>A product's rules on the venue's day, or null if the rulebook has none.</summary>
    public static ProductRules? RulesOf(this JournaledVenue venue, string? product) =>
        product is null ? null : venue.Rulebook.FindProduct(product, venue.Today);

    public static bool IsInMonthOf(this Expiry one, Expiry other) => one.Year == other.Year && one.Month == other.Month;
}
