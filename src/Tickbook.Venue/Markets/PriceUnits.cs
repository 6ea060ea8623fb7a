namespace Tickbook.Venue;

/// <summary>Converts between users' decimals and the matcher's integers, which are the units of <see cref="Price"/>.</summary>
internal static class PriceUnits
{
    public static decimal ToDecimal(long units) => new Price(units).ToDecimal();

    public static decimal? ToDecimal(long? units) => units is { } given ? ToDecimal(given) : null;

    /// <summary>For a price that is known to be exact. It may pass ten billion, as one that spreads imply can.</summary>
    public static long From(decimal price) => (long)(price * Price.UnitsPerOne);

    public static long? From(decimal? price) => price is { } given ? From(given) : null;
}
