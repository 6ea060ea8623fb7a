using System.Globalization;

namespace Tickbook.Venue;

/// <summary>The parts that the texts of the price protection settings have in common, and the values that they allow.</summary>
internal static class SettingText
{
    private const int SecondsInDay = 86_400;

    public static bool IsDistance(decimal points) => points > 0 && Price.TryFrom(points, out _);

    public static bool IsDuration(TimeSpan length) => length > TimeSpan.Zero && length.TotalSeconds <= SecondsInDay;

    /// <summary>Takes <c>PRODUCT=</c> off the front, if it is there.</summary>
    public static (string? Product, string Value) SplitProduct(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } product, var value]
        && product.All(char.IsAsciiLetterOrDigit)
            ? (product, value)
            : (null, text.Trim());

    public static decimal? FindPoints(string text) => FindNumber(text) is { } points && IsDistance(points) ? points : null;

    public static TimeSpan? FindSeconds(string text) =>
        text is [.. var digits, 's'] && FindNumber(digits) is >= 0.001m and <= SecondsInDay and var seconds
            ? TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond))
            : null;

    private static decimal? FindNumber(string text) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) ? number : null;
}
