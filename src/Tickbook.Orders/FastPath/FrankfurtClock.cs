namespace Tickbook.Orders;

/// <summary>Converts UTC to Frankfurt time for millions of rows, by asking the time zone once for each day.</summary>
internal static class FrankfurtClock
{
    private const int SecondsPerDay = 86_400;
    private const int SecondsPerHour = 3600;
    private const int FirstDay = 719_162;
    private const sbyte ClocksChange = -1;

    // The hours ahead of UTC on each day from 1970 on, or 0 if not yet known. Threads that race write the same value.
    private static readonly sbyte[] HoursAhead = new sbyte[100 * 366];

    /// <summary>The argument and the result are in seconds since the year 1.</summary>
    public static long FromUtc(long seconds)
    {
        var day = (seconds / SecondsPerDay) - FirstDay;
        var hours = (ulong)day < (ulong)HoursAhead.Length ? HoursAhead[day] : ClocksChange;
        if (hours == 0)
        {
            var midnight = seconds - (seconds % SecondsPerDay);
            var ahead = SecondsAhead(midnight);
            hours = HoursAhead[day] =
                ahead == SecondsAhead(midnight + SecondsPerDay) ? (sbyte)(ahead / SecondsPerHour) : ClocksChange;
        }

        return seconds + (hours == ClocksChange ? SecondsAhead(seconds) : hours * SecondsPerHour);
    }

    private static long SecondsAhead(long seconds) =>
        Frankfurt.At(new DateTimeOffset(seconds * TimeSpan.TicksPerSecond, TimeSpan.Zero)).Offset.Ticks / TimeSpan.TicksPerSecond;
}
