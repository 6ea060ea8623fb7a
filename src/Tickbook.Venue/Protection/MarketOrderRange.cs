namespace Tickbook.Venue;

/// <summary>
/// Lets a market order trade only up to this far beyond the best limit of its own side. Its rest then waits, hidden, instead
/// of being cancelled. Eurex does not publish its values.
/// </summary>
/// <param name="Points">The distance in price units, above zero.</param>
public sealed record MarketOrderRange(decimal Points)
{
    /// <summary>The product that it is for. Null stands for all products that have no range of their own.</summary>
    public string? Product { get; init; }

    /// <summary>Reads <c>10</c> or <c>FESX=10</c>.</summary>
    /// <exception cref="FormatException">The text has neither form.</exception>
    public static MarketOrderRange Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (product, value) = SettingText.SplitProduct(text);
        return SettingText.FindPoints(value) is { } points
            ? new MarketOrderRange(points) { Product = product }
            : throw new FormatException($"'{text}' is no market order range. Write a number above zero, as in 10 or FESX=10.");
    }
}
