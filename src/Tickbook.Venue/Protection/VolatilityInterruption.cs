namespace Tickbook.Venue;

/// <summary>How far a price may lie from each of the latest trades in its contract.</summary>
/// <param name="Deviation">The distance in price units, above zero.</param>
/// <param name="Length">How far the window looks back: above zero, and at most a day.</param>
public readonly record struct VolatilityWindow(decimal Deviation, TimeSpan Length);

/// <summary>Starts an auction in a future whose price would move too fast. Eurex does not publish its values.</summary>
/// <param name="Windows">One or more. Eurex has a short and a long one.</param>
public sealed record VolatilityInterruption(IReadOnlyList<VolatilityWindow> Windows)
{
    /// <summary>The product that it is for. Null stands for all futures that have no setting of their own.</summary>
    public string? Product { get; init; }

    /// <summary>How long the auction lasts: two minutes unless given, and at most a day.</summary>
    public TimeSpan Auction { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>Whether all of the product's books go into the auction, and not only the contract that moved.</summary>
    public bool InterruptsProduct { get; init; }

    internal bool IsValid =>
        Windows.Count > 0
        && SettingText.IsDuration(Auction)
        && Windows.All(window => SettingText.IsDistance(window.Deviation) && SettingText.IsDuration(window.Length));

    /// <summary>Reads <c>[PRODUCT=]POINTS/SECONDSs[,POINTS/SECONDSs][,auction=SECONDSs][,product]</c>.</summary>
    /// <exception cref="FormatException">The text does not have that form.</exception>
    public static VolatilityInterruption Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (product, value) = SettingText.SplitProduct(text);
        List<VolatilityWindow> windows = [];
        var setting = new VolatilityInterruption(windows) { Product = product };
        foreach (var part in value.Split(',', StringSplitOptions.TrimEntries))
        {
            if (part == "product")
            {
                setting = setting with { InterruptsProduct = true };
            }
            else if (part.Split('=') is ["auction", var length])
            {
                setting = setting with { Auction = SettingText.FindSeconds(length) ?? throw Unreadable(text) };
            }
            else
            {
                windows.Add(FindWindow(part) ?? throw Unreadable(text));
            }
        }

        return windows.Count > 0 ? setting : throw Unreadable(text);
    }

    private static VolatilityWindow? FindWindow(string text) =>
        text.Split('/') is [var points, var seconds]
        && SettingText.FindPoints(points) is { } deviation
        && SettingText.FindSeconds(seconds) is { } length
            ? new VolatilityWindow(deviation, length)
            : null;

    private static FormatException Unreadable(string text) =>
        new(
            $"'{text}' is no volatility interruption. Write points and seconds for each window, "
                + "as in 10/5s or FESX=10/5s,25/60s,auction=120s,product."
        );
}
