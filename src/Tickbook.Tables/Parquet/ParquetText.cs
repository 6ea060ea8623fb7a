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

    private const long SecondsInDay = 86_400;
    private const int DaysBefore1970 = 719_162;
    private const int LongestDecimalBytes = 32;
    private const int LargestScale = 76;

    private readonly Meaning meaning;
    private readonly bool isUtc;

    // The digits after the point: of a decimal number, or of the seconds of a time.
    private readonly int scale;
    private readonly long unitsInSecond;
    private readonly byte[] lastDate = new byte["yyyy-MM-dd".Length];
    private long lastDay = long.MinValue;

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

        unitsInSecond = scale switch
        {
            3 => 1_000,
            6 => 1_000_000,
            _ => 1_000_000_000,
        };
        isUtc = logical?.TIMESTAMP?.IsAdjustedToUTC ?? true;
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
            Meaning.Date => WriteDate(value, text),
            Meaning.TimeOfDay when value >= 0 && value < SecondsInDay * unitsInSecond => WriteTime(value, text),
            Meaning.Timestamp => WriteTimestamp(value, text),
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
            (Meaning.Timestamp, 12) => WriteTimestamp(JulianDay(value), BinaryPrimitives.ReadInt64LittleEndian(value), text),
            _ => throw new InvalidDataException("A value does not have the length that its type needs."),
        };

    private static int Digits(TimeUnit unit) =>
        unit switch
        {
            { MILLIS: not null } => 3,
            { MICROS: not null } => 6,
            _ => 9,
        };

    // Spark's old timestamps have the nanoseconds of the day and then the Julian day, of which 2,440,588 is 1970-01-01.
    private static long JulianDay(ReadOnlySpan<byte> value) => BinaryPrimitives.ReadInt32LittleEndian(value[8..]) - 2_440_588L;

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

    private static void WriteDigits(uint value, Span<byte> text)
    {
        for (var at = text.Length - 1; at >= 0; at--)
        {
            (value, var digit) = Math.DivRem(value, 10);
            text[at] = (byte)('0' + digit);
        }
    }

    private int WriteLongDecimal(ReadOnlySpan<byte> value, Span<byte> text)
    {
        var number = new BigInteger(value, isBigEndian: true);
        return number >= long.MinValue && number <= long.MaxValue
            ? Write((long)number, text)
            : WithPoint(text, Encoding.UTF8.GetBytes(number.ToString(CultureInfo.InvariantCulture), text), scale);
    }

    private int WriteDate(long day, Span<byte> text)
    {
        if (day < -DaysBefore1970 || day > DateOnly.MaxValue.DayNumber - DaysBefore1970)
        {
            return Encoding.UTF8.GetBytes("out of range", text);
        }

        if (day != lastDay)
        {
            DateOnly.FromDayNumber((int)day + DaysBefore1970).TryFormat(lastDate, out _, "O", CultureInfo.InvariantCulture);
            lastDay = day;
        }

        lastDate.CopyTo(text);
        return lastDate.Length;
    }

    private int WriteTimestamp(long value, Span<byte> text)
    {
        var (day, time) = Math.DivRem(value, SecondsInDay * unitsInSecond);
        return time < 0 ? WriteTimestamp(day - 1, time + (SecondsInDay * unitsInSecond), text) : WriteTimestamp(day, time, text);
    }

    private int WriteTimestamp(long day, long time, Span<byte> text)
    {
        // pandas stores a date as a timestamp at midnight, without a zone.
        var length = WriteDate(day, text);
        if (time == 0 && !isUtc)
        {
            return length;
        }

        text[length++] = (byte)'T';
        length += WriteTime(time, text[length..]);
        text[length] = (byte)'Z';
        return isUtc ? length + 1 : length;
    }

    private int WriteTime(long time, Span<byte> text)
    {
        var (seconds, fraction) = Math.DivRem(time, unitsInSecond);
        "00:00:00."u8.CopyTo(text);
        WriteDigits((uint)seconds / 3600, text[..2]);
        WriteDigits((uint)seconds / 60 % 60, text[3..5]);
        WriteDigits((uint)seconds % 60, text[6..8]);
        WriteDigits((uint)fraction, text.Slice(9, scale));
        return fraction == 0 ? 8 : text[..(9 + scale)].TrimEnd((byte)'0').Length;
    }
}
