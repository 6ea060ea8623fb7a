using System.Buffers;
using System.Globalization;

namespace Tickbook;

/// <summary>
/// Numbers as people write them in rule tables and order files: with thousands separators, a sign or an exponent.
/// </summary>
public static class DecimalText
{
    private const int Longest = 128;
    private const byte Group = (byte)'\'';

    /// <summary>Reads a number exactly.</summary>
    /// <param name="text">UTF-8 such as <c>5.03</c>, <c>1.234,5</c>, <c>12 000</c> or <c>5E-05</c>.</param>
    /// <param name="decimalMark">A point or a comma.</param>
    /// <param name="value">The number.</param>
    /// <returns>
    /// <see cref="OperationStatus.Done"/>, <see cref="OperationStatus.InvalidData"/> if the text is no number, or
    /// <see cref="OperationStatus.DestinationTooSmall"/> if the number does not fit a decimal.
    /// </returns>
    public static OperationStatus Parse(ReadOnlySpan<byte> text, char decimalMark, out decimal value)
    {
        var mark = (byte)decimalMark;
        value = 0;
        var signLength = SignLength(text);
        var negative = signLength > 0 && text[0] != '+';
        text = text[signLength..];
        if (text.Length > Longest)
        {
            return CountDigits(text) < text.Length ? OperationStatus.InvalidData : OperationStatus.DestinationTooSmall;
        }

        var end = text.IndexOfAny(mark, (byte)'e', (byte)'E') is >= 0 and var at ? at : text.Length;
        Span<byte> plain = stackalloc byte[Longest];
        var length = Ungroup(text[..end], plain);
        var rest = text[end..];
        if (length < 0 || !IsFractionAndExponent(rest, mark, hasDigits: length > 0))
        {
            return OperationStatus.InvalidData;
        }

        rest.CopyTo(plain[length..]);
        if (rest.Length > 0 && rest[0] == mark)
        {
            plain[length] = (byte)'.';
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var fits = decimal.TryParse(plain[..(length + rest.Length)], Style, CultureInfo.InvariantCulture, out value);
        value = negative ? -value : value;
        return fits ? OperationStatus.Done : OperationStatus.DestinationTooSmall;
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
        if (text.Length > 0 && text[0] == mark)
        {
            var digits = CountDigits(text[1..]);
            hasDigits |= digits > 0;
            text = text[(1 + digits)..];
        }

        if (text is [(byte)'e' or (byte)'E', .. var exponent])
        {
            exponent = exponent is [(byte)'+' or (byte)'-', ..] ? exponent[1..] : exponent;
            return hasDigits && exponent.Length > 0 && CountDigits(exponent) == exponent.Length;
        }

        return hasDigits && text.IsEmpty;
    }

    private static int SignLength(ReadOnlySpan<byte> text)
    {
        var minusSign = "−"u8;
        if (text.StartsWith(minusSign))
        {
            return minusSign.Length;
        }

        return text is [(byte)'+' or (byte)'-', ..] ? 1 : 0;
    }

    private static int CountDigits(ReadOnlySpan<byte> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit((char)text[count]))
        {
            count++;
        }

        return count;
    }
}
