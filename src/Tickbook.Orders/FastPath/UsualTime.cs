using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Puts an ISO time on Frankfurt's clock, or declines. The hour that summer time may skip is always declined.</summary>
internal static class UsualTime
{
    private const int SecondsPerDay = 86_400;
    private const int SkippedHour = 2;

    public static bool Takes(Zone zone) => zone == Zone.Frankfurt || zone == Zone.Utc;

    /// <returns>A bit for every row that is declined.</returns>
    [MethodImpl(OrderBatch.Hot)]
    public static ulong ReadAll(Span<RowOrder> orders, CellColumn times, CellColumn dates, bool isUtc)
    {
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            if (!TryRead(times[row], isUtc, ref orders[row].Terms))
            {
                declined |= OrderBatch.Bit(row, !TryReadApart(dates[row], times[row], isUtc, ref orders[row].Terms));
            }
        }

        return declined;
    }

    /// <summary>A date and a time of day in one cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(PaddedCell cell, bool isUtc, ref OrderTerms terms) =>
        cell.Length >= IsoTime.Length
        && (byte)cell.WordAt(IsoTime.DateLength) is (byte)' ' or (byte)'T'
        && TrySet(IsoTime.Day(cell), cell, IsoTime.DateLength + 1, isUtc, ref terms);

    /// <summary>A date alone in either cell, or a date in one and a time of day in the other.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryReadApart(PaddedCell date, PaddedCell time, bool isUtc, ref OrderTerms terms)
    {
        var alone = time.Length == 0 ? date : time;
        if (alone.Length == IsoTime.DateLength && IsoTime.Day(alone) is >= 0 and var day)
        {
            terms.Day = DateOnly.FromDayNumber(day);
            terms.Time = null;
            return true;
        }

        return date.Length == IsoTime.DateLength
            && time.Length >= IsoTime.ClockLength
            && TrySet(IsoTime.Day(date), time, 0, isUtc, ref terms);
    }

    /// <summary>Sets the day and the time from seconds since the year 1.</summary>
    public static void Set(long seconds, ref OrderTerms terms)
    {
        terms.Day = DateOnly.FromDayNumber((int)(seconds / SecondsPerDay));
        terms.Time = new TimeOnly(seconds % SecondsPerDay * TimeSpan.TicksPerSecond);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TrySet(int day, PaddedCell cell, int clockAt, bool isUtc, ref OrderTerms terms)
    {
        var second = IsoTime.Second(cell, clockAt);
        if ((day | second) < 0)
        {
            return false;
        }

        if (isUtc || cell.Length > clockAt + IsoTime.ClockLength)
        {
            return TryConvert(day, second, cell.Padded[(clockAt + IsoTime.ClockLength)..], isUtc, ref terms);
        }

        terms.Day = DateOnly.FromDayNumber(day);
        terms.Time = new TimeOnly(second * TimeSpan.TicksPerSecond);
        return second / 3600 != SkippedHour;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryConvert(int day, int second, ReadOnlySpan<byte> tail, bool isUtc, ref OrderTerms terms)
    {
        int? offset = null;
        if (!tail.IsEmpty && !IsoTime.TryParseTail(tail, out offset))
        {
            return false;
        }

        var seconds = ((long)day * SecondsPerDay) + second;
        var isLocal = offset is null && !isUtc;
        Set(isLocal ? seconds : FrankfurtClock.FromUtc(seconds - (60 * offset.GetValueOrDefault())), ref terms);
        return !isLocal || second / 3600 != SkippedHour;
    }
}
