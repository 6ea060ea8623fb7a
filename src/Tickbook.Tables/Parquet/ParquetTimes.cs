using System.Buffers.Binary;
using System.Globalization;

namespace Tickbook.Tables;

/// <summary>Writes the dates and times of one Parquet column, which count from 1970, in the form of ISO 8601.</summary>
/// <param name="digits">The unit of a time, as the digits after the point of its seconds: 3, 6 or 9.</param>
/// <param name="isUtc">Whether a timestamp is an instant. If not, it is the time on a clock whose zone is not stated.</param>
internal sealed class ParquetTimes(int digits, bool isUtc)
{
    private const long SecondsInDay = 86_400;
    private const int DateLength = 10;
    private const int SecondsLength = 19;

    private static readonly long FirstSecond = DateTimeOffset.MinValue.ToUnixTimeSeconds();
    private static readonly long LastSecond = DateTimeOffset.MaxValue.ToUnixTimeSeconds();

    private readonly long unitsInSecond = digits switch
    {
        3 => 1_000,
        6 => 1_000_000,
        _ => 1_000_000_000,
    };

    // Neighbouring rows often fall in the same second, so its text is kept.
    private readonly byte[] secondText = [.. "1970-01-01T00:00:00"u8];
    private long second;

    public int WriteDate(long day, Span<byte> text) => Math.Min(Write(day * SecondsInDay, 0, text), DateLength);

    public int WriteTimeOfDay(long time, Span<byte> text)
    {
        var (seconds, fraction) = Math.DivRem(time, unitsInSecond);
        if (time < 0 || seconds >= SecondsInDay)
        {
            return OutOfRange(text);
        }

        var clock = text[(DateLength + 1)..Write(seconds, fraction, text)];
        clock.CopyTo(text);
        return clock.Length;
    }

    public int WriteTimestamp(long time, Span<byte> text)
    {
        var (seconds, fraction) = Math.DivRem(time, unitsInSecond);
        return fraction < 0
            ? WriteTimestamp(seconds - 1, fraction + unitsInSecond, text)
            : WriteTimestamp(seconds, fraction, text);
    }

    /// <summary>Spark's old timestamps have the nanoseconds of the day, and then the Julian day.</summary>
    public int WriteInt96(ReadOnlySpan<byte> value, Span<byte> text)
    {
        const long JulianDayOf1970 = 2_440_588;
        var day = BinaryPrimitives.ReadInt32LittleEndian(value[sizeof(long)..]) - JulianDayOf1970;
        var (seconds, fraction) = Math.DivRem(BinaryPrimitives.ReadInt64LittleEndian(value), unitsInSecond);
        return fraction < 0 ? OutOfRange(text) : WriteTimestamp((day * SecondsInDay) + seconds, fraction, text);
    }

    private static int OutOfRange(Span<byte> text) => System.Text.Encoding.UTF8.GetBytes("#INVALID", text);

    private int WriteTimestamp(long seconds, long fraction, Span<byte> text)
    {
        var length = Write(seconds, fraction, text);
        if (isUtc && length >= SecondsLength)
        {
            text[length] = (byte)'Z';
            return length + 1;
        }

        // pandas stores a date as a timestamp at midnight, without a zone.
        return fraction == 0 && seconds % SecondsInDay == 0 ? Math.Min(length, DateLength) : length;
    }

    private int Write(long seconds, long fraction, Span<byte> text)
    {
        if (seconds < FirstSecond || seconds > LastSecond)
        {
            return OutOfRange(text);
        }

        if (seconds != second)
        {
            var moment = DateTime.UnixEpoch.AddTicks(seconds * TimeSpan.TicksPerSecond);
            moment.TryFormat(secondText, out _, "s", CultureInfo.InvariantCulture);
            second = seconds;
        }

        secondText.CopyTo(text);
        if (fraction == 0)
        {
            return SecondsLength;
        }

        // Adding a whole second gives the fraction its leading zeros, and a first digit whose place the point takes.
        (fraction + unitsInSecond).TryFormat(text[SecondsLength..], out var length, default, CultureInfo.InvariantCulture);
        text[SecondsLength] = (byte)'.';
        return text[..(SecondsLength + length)].TrimEnd((byte)'0').Length;
    }
}
