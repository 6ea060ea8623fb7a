using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using Parquet.Meta;
using Encoding = System.Text.Encoding;
using PhysicalType = Parquet.Meta.Type;

namespace Tickbook.Tables;

/// <summary>Writes the stored values of one Parquet column as the text that a CSV file would have for them.</summary>
internal sealed class ParquetText
{
    /// <summary>Room for the text of any value that is not itself a text.</summary>
    public const int Longest = 256;

    private const int LongestDecimalBytes = 32;
    private const int LargestScale = 76;

    private readonly Meaning meaning;
    private readonly ParquetTimes times;

    // The digits after the point: of a decimal number, or of the seconds of a time.
    private readonly int scale;

    /// <param name="column">The column. Older files have only its converted type, and newer ones its logical type too.</param>
    public ParquetText(SchemaElement column)
    {
        var logical = column.LogicalType;
        (meaning, scale) = column.ConvertedType switch
        {
            _ when logical?.TIMESTAMP is { } timestamp => (Meaning.Timestamp, Digits(timestamp.Unit)),
            _ when logical?.TIME is { } time => (Meaning.TimeOfDay, Digits(time.Unit)),
            _ when logical?.DECIMAL is { } number => (Meaning.Decimal, number.Scale),
            _ when logical?.DATE is not null => (Meaning.Date, 0),
            _ when logical?.UUID is not null => (Meaning.Uuid, 0),
            _ when logical?.FLOAT16 is not null => (Meaning.Half, 0),
            _ when logical?.INTEGER is { IsSigned: false } => (Meaning.Unsigned, 0),
            _ when column.Type == PhysicalType.INT96 => (Meaning.Timestamp, 9),
            ConvertedType.TIMESTAMP_MILLIS => (Meaning.Timestamp, 3),
            ConvertedType.TIMESTAMP_MICROS => (Meaning.Timestamp, 6),
            ConvertedType.TIME_MILLIS => (Meaning.TimeOfDay, 3),
            ConvertedType.TIME_MICROS => (Meaning.TimeOfDay, 6),
            ConvertedType.DECIMAL => (Meaning.Decimal, column.Scale ?? 0),
            ConvertedType.DATE => (Meaning.Date, 0),
            ConvertedType.UINT_32 or ConvertedType.UINT_64 => (Meaning.Unsigned, 0),
            _ => (Meaning.AsStored, 0),
        };
        if (scale is < 0 or > LargestScale)
        {
            throw new InvalidDataException($"The column {column.Name} has {scale} decimal places.");
        }

        times = new ParquetTimes(scale, isUtc: logical?.TIMESTAMP?.IsAdjustedToUTC ?? true);
        IsText = meaning == Meaning.AsStored && column.Type is PhysicalType.BYTE_ARRAY or PhysicalType.FIXED_LEN_BYTE_ARRAY;
    }

    private enum Meaning
    {
        AsStored,
        Unsigned,
        Decimal,
        Half,
        Date,
        TimeOfDay,
        Timestamp,
        Uuid,
    }

    /// <summary>The stored bytes are the text.</summary>
    public bool IsText { get; }

    public static int Write(float value, Span<byte> text) => Format(value, text);

    /// <summary>The shortest text that gives the same double, which is the price that was meant.</summary>
    public static int Write(double value, Span<byte> text)
    {
        // Nearly every price has at most six decimals, and is written several times faster as a whole number of millionths.
        var millionths = Math.Round(value * 1e6);
        return Math.Abs(millionths) < 1e15 && millionths / 1e6 == value
            ? WithPoint(text, Format((long)millionths, text), 6)
            : Format(value, text);
    }

    public int Write(int value, Span<byte> text) => Write(meaning == Meaning.Unsigned ? (uint)value : (long)value, text);

    public int Write(long value, Span<byte> text) =>
        meaning switch
        {
            Meaning.Unsigned => Format((ulong)value, text),
            Meaning.Decimal => WithPoint(text, Format(value, text), scale),
            Meaning.Date => times.WriteDate(value, text),
            Meaning.TimeOfDay => times.WriteTimeOfDay(value, text),
            Meaning.Timestamp => times.WriteTimestamp(value, text),
            _ => Format(value, text),
        };

    /// <summary>A value that is stored as bytes but is not a text.</summary>
    public int Write(ReadOnlySpan<byte> value, Span<byte> text) =>
        (meaning, value.Length) switch
        {
            (Meaning.Decimal, > 0 and <= sizeof(long)) => Write(BigEndian(value), text),
            (Meaning.Decimal, > 0 and <= LongestDecimalBytes) => WriteLongDecimal(value, text),
            (Meaning.Half, 2) => Format(BinaryPrimitives.ReadHalfLittleEndian(value), text),
            (Meaning.Uuid, 16) => Format(new Guid(value, bigEndian: true), text),
            (Meaning.Timestamp, 12) => times.WriteInt96(value, text),
            _ => throw new InvalidDataException("A value does not have the length that its type needs."),
        };

    private static int Digits(TimeUnit unit) =>
        unit switch
        {
            { MILLIS: not null } => 3,
            { MICROS: not null } => 6,
            _ => 9,
        };

    private static long BigEndian(ReadOnlySpan<byte> value)
    {
        long number = (sbyte)value[0];
        foreach (var digit in value[1..])
        {
            number = (number << 8) | digit;
        }

        return number;
    }

    private static int Format<T>(T value, Span<byte> text)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(text, out var length, default, CultureInfo.InvariantCulture);
        return length;
    }

    // Moves the point of the whole number in the text to the left, and drops the zeros at the end of the fraction.
    private static int WithPoint(Span<byte> text, int length, int places)
    {
        var sign = text[0] == '-' ? 1 : 0;
        while (places > 0 && length > sign + 1 && text[length - 1] == '0')
        {
            length--;
            places--;
        }

        if (places == 0 || text[sign] == '0')
        {
            return length;
        }

        var zeros = Math.Max(places + 1 - (length - sign), 0);
        if (zeros > 0)
        {
            text[sign..length].CopyTo(text[(sign + zeros)..]);
            text.Slice(sign, zeros).Fill((byte)'0');
            length += zeros;
        }

        for (var at = length; at > length - places; at--)
        {
            text[at] = text[at - 1];
        }

        text[length - places] = (byte)'.';
        return length + 1;
    }

    private int WriteLongDecimal(ReadOnlySpan<byte> value, Span<byte> text)
    {
        var number = new BigInteger(value, isBigEndian: true);
        return number >= long.MinValue && number <= long.MaxValue
            ? Write((long)number, text)
            : WithPoint(text, Encoding.UTF8.GetBytes(number.ToString(CultureInfo.InvariantCulture), text), scale);
    }
}
