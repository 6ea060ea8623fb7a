using System.Globalization;

namespace Tickbook.Tables;

/// <summary>The character before the decimals of a number.</summary>
public enum DecimalMark
{
    /// <summary>Nothing has shown it yet.</summary>
    Unsettled,

    /// <summary>As in <c>5.03</c>.</summary>
    Point,

    /// <summary>As in <c>5,03</c>.</summary>
    Comma,
}

/// <summary>What came of reading a value.</summary>
public enum Reading
{
    /// <summary>The value was read.</summary>
    Read,

    /// <summary>The text is no such value.</summary>
    Unreadable,

    /// <summary>It can be read in two ways, and nothing says which.</summary>
    Ambiguous,

    /// <summary>The number does not fit a decimal.</summary>
    TooLarge,

    /// <summary>The name of the time zone has two meanings. The date and the time of day were read.</summary>
    AmbiguousZone,
}

/// <summary>Numbers as people write them: with either decimal mark, thousands separators or an exponent.</summary>
public static class NumberText
{
    private const int Longest = 128;
    private const byte Group = (byte)'\'';

    /// <summary>Reads a number exactly.</summary>
    /// <param name="text">Such as <c>5.03</c>, <c>1.234,5</c>, <c>12 000</c> or <c>5E-05</c>.</param>
    /// <param name="mark">If it is unsettled, only a number that can be read in just one way is read: not <c>1,234</c>.</param>
    /// <param name="value">The number.</param>
    public static Reading Parse(ReadOnlySpan<byte> text, DecimalMark mark, out decimal value)
    {
        var reading = Parse(text, mark == DecimalMark.Comma ? (byte)',' : (byte)'.', out value);
        if (mark != DecimalMark.Unsettled)
        {
            return reading;
        }

        if (reading == Reading.Unreadable)
        {
            return Parse(text, (byte)',', out value);
        }

        return Parse(text, (byte)',', out var other) == Reading.Read && other != value ? Reading.Ambiguous : reading;
    }

    /// <summary>The decimal mark that a number gives away, if it can be read in only one way.</summary>
    public static DecimalMark MarkShownBy(ReadOnlySpan<byte> text) =>
        (Parse(text, (byte)'.', out _), Parse(text, (byte)',', out _)) switch
        {
            (Reading.Read, Reading.Unreadable) => DecimalMark.Point,
            (Reading.Unreadable, Reading.Read) => DecimalMark.Comma,
            _ => DecimalMark.Unsettled,
        };

    private static Reading Parse(ReadOnlySpan<byte> text, byte mark, out decimal value)
    {
        value = 0;
        var signed = new TextScanner(text);
        var negative = !signed.Take('+') && (signed.Take('-') || signed.TakeExactly("−"u8));
        text = signed.Rest;
        if (text.Length > Longest)
        {
            return text.ContainsAnyExceptInRange((byte)'0', (byte)'9') ? Reading.Unreadable : Reading.TooLarge;
        }

        var end = text.IndexOfAny(mark, (byte)'e', (byte)'E') is >= 0 and var at ? at : text.Length;
        Span<byte> plain = stackalloc byte[Longest];
        var length = Ungroup(text[..end], plain);
        var rest = text[end..];
        if (length < 0 || !IsFractionAndExponent(rest, mark, hasDigits: length > 0))
        {
            return Reading.Unreadable;
        }

        rest.Replace(plain[length..], mark, (byte)'.');
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var fits = decimal.TryParse(plain[..(length + rest.Length)], Style, CultureInfo.InvariantCulture, out value);
        value = negative ? -value : value;
        return fits ? Reading.Read : Reading.TooLarge;
    }

    // Copies the digits of the whole part and returns their number, or -1 if its separators are not three digits apart.
    private static int Ungroup(ReadOnlySpan<byte> whole, Span<byte> digits)
    {
        var length = 0;
        var inGroup = 0;
        byte separator = 0;
        while (!whole.IsEmpty)
        {
            if (char.IsAsciiDigit((char)whole[0]))
            {
                digits[length++] = whole[0];
                inGroup++;
                whole = whole[1..];
                continue;
            }

            var (found, width) = SeparatorAt(whole);
            var follows = separator == 0 ? inGroup is >= 1 and <= 3 && digits[0] != '0' : inGroup == 3 && found == separator;
            if (width == 0 || !follows)
            {
                return -1;
            }

            inGroup = 0;
            separator = found;
            whole = whole[width..];
        }

        return separator == 0 || inGroup == 3 ? length : -1;
    }

    // Thousands are separated by a point or a comma, by a space (ordinary, no-break or narrow), or by an apostrophe.
    private static (byte Separator, int Width) SeparatorAt(ReadOnlySpan<byte> text) =>
        text switch
        {
            [(byte)'.' or (byte)',', ..] => (text[0], 1),
            [(byte)' ' or Group or 0xA0 or 0x92, ..] => (Group, 1),
            [0xC2, 0xA0, ..] => (Group, 2),
            [0xE2, 0x80, 0x89 or 0x99 or 0xAF, ..] => (Group, 3),
            _ => (0, 0),
        };

    private static bool IsFractionAndExponent(ReadOnlySpan<byte> text, byte mark, bool hasDigits)
    {
        if (text.StartsWith(mark))
        {
            var digits = TextScanner.CountDigits(text[1..]);
            hasDigits |= digits > 0;
            text = text[(1 + digits)..];
        }

        if (text is [(byte)'e' or (byte)'E', .. var exponent])
        {
            exponent = exponent is [(byte)'+' or (byte)'-', ..] ? exponent[1..] : exponent;
            return hasDigits && exponent.Length > 0 && TextScanner.CountDigits(exponent) == exponent.Length;
        }

        return hasDigits && text.IsEmpty;
    }
}
