using System.Globalization;

namespace Tickbook.Journal;

/// <summary>Reads clients' numbers without rounding, so that no price is rounded onto its tick.</summary>
public static class ClientNumbers
{
    /// <summary>The message for a quantity that <see cref="Whole"/> refuses.</summary>
    public const string NotWhole = "A quantity must be a whole number of contracts, below 2^63.";

    private const int ExactDigits = 28;

    /// <summary>The number, or null if the text is none or has more digits than a decimal holds.</summary>
    public static decimal? Exact(string text)
    {
        var exponent = text.AsSpan().IndexOfAny('e', 'E');
        var digits = text.AsSpan(0, exponent >= 0 ? exponent : text.Length).Trim("+-0. ");
        var isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || digits.Length > ExactDigits)
        {
            return null;
        }

        // A number too small for a decimal is parsed as 0, which is a valid price for a spread.
        return number == 0 && !digits.IsEmpty ? null : number;
    }

    /// <summary>A margin of 0 or more, in price units or like <c>10%</c>. Null if the text is neither.</summary>
    public static Margin? Margin(string text)
    {
        var isPercent = text.TrimEnd().EndsWith('%');
        if (Exact(isPercent ? text.TrimEnd()[..^1] : text) is not (>= 0 and var value))
        {
            return null;
        }

        return isPercent ? Tickbook.Margin.Percent(value) : Tickbook.Margin.Points(value);
    }

    /// <summary>The number, or null if it has a fraction or is too large.</summary>
    public static long? Whole(decimal number) =>
        decimal.IsInteger(number) && Math.Abs(number) <= long.MaxValue ? (long)number : null;
}
