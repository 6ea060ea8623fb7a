using System.Buffers;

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
    /// <summary>Reads a number exactly.</summary>
    /// <param name="text">Such as <c>5.03</c>, <c>1.234,5</c>, <c>12 000</c> or <c>5E-05</c>.</param>
    /// <param name="mark">If it is unsettled, only a number that can be read in just one way is read: not <c>1,234</c>.</param>
    /// <param name="value">The number.</param>
    public static Reading Parse(ReadOnlySpan<byte> text, DecimalMark mark, out decimal value)
    {
        var reading = Parse(text, mark == DecimalMark.Comma ? ',' : '.', out value);
        if (mark != DecimalMark.Unsettled)
        {
            return reading;
        }

        if (reading == Reading.Unreadable)
        {
            return Parse(text, ',', out value);
        }

        return Parse(text, ',', out var other) == Reading.Read && other != value ? Reading.Ambiguous : reading;
    }

    /// <summary>The decimal mark that a number gives away, if it can be read in only one way.</summary>
    public static DecimalMark MarkShownBy(ReadOnlySpan<byte> text) =>
        (Parse(text, '.', out _), Parse(text, ',', out _)) switch
        {
            (Reading.Read, Reading.Unreadable) => DecimalMark.Point,
            (Reading.Unreadable, Reading.Read) => DecimalMark.Comma,
            _ => DecimalMark.Unsettled,
        };

    private static Reading Parse(ReadOnlySpan<byte> text, char mark, out decimal value)
    {
        // Accountants write a negative number as (2) or 2-.
        var digits = text switch
        {
            [(byte)'(', >= (byte)'0' and <= (byte)'9', .., (byte)')'] => text[1..^1],
            [>= (byte)'0' and <= (byte)'9', .., (byte)'-'] => text[..^1],
            _ => text,
        };
        var status = DecimalText.Parse(digits, mark, out value);
        value = digits.Length < text.Length ? -value : value;
        return status switch
        {
            OperationStatus.Done => Reading.Read,
            OperationStatus.DestinationTooSmall => Reading.TooLarge,
            _ => Reading.Unreadable,
        };
    }
}
