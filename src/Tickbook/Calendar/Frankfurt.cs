using System.Runtime.CompilerServices;
using NodaTime;

namespace Tickbook;

/// <summary>The exchange's clock, summer time included, whatever zones the host knows.</summary>
public static class Frankfurt
{
    // Since 1996, summer time has run from the last Sunday of March to the last Sunday of October, changing at 01:00 UTC.
    // Loading the time zone database takes longer than a whole question, so it is asked only about earlier years.
    private const int FirstYearOfRule = 1996;

    private static readonly TimeSpan Winter = TimeSpan.FromHours(1);
    private static readonly TimeSpan Summer = TimeSpan.FromHours(2);

    /// <summary>The day that it is in Frankfurt by this clock.</summary>
    public static DateOnly Today(TimeProvider clock)
    {
        ArgumentNullException.ThrowIfNull(clock);
        return DateOnly.FromDateTime(At(clock.GetUtcNow()).DateTime);
    }

    /// <summary>The same instant with Frankfurt's offset.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The year 9999 has ended in Frankfurt at that instant.</exception>
    public static DateTimeOffset At(DateTimeOffset instant)
    {
        var utc = instant.UtcDateTime;
        if (utc.Year < FirstYearOfRule)
        {
            return instant.ToOffset(History.OffsetAt(instant));
        }

        // An hour earlier, the changes fall on midnight.
        return instant.ToOffset(IsSummer(DateOnly.FromDateTime(utc - Winter)) ? Summer : Winter);
    }

    /// <summary>Whether the change to summer time leaves this local time out.</summary>
    public static bool Skips(DateTime local) => local.Hour == 2 && FromLocal(local).Hour != 2;

    /// <summary>
    /// The instant of a local time. Of a repeated time it is the first, and a skipped time is moved an hour on.
    /// </summary>
    public static DateTimeOffset FromLocal(DateTime local)
    {
        if (local.Year < FirstYearOfRule)
        {
            return History.Resolve(local);
        }

        var clock = DateTime.SpecifyKind(local, DateTimeKind.Unspecified);
        var inSummer = At(new DateTimeOffset(clock, Summer));
        return inSummer.Offset == Summer ? inSummer : At(new DateTimeOffset(clock, Winter));
    }

    /// <summary>The instant of a time on a day, as <see cref="FromLocal(DateTime)"/> gives it.</summary>
    public static DateTimeOffset FromLocal(DateOnly day, TimeOnly time) => FromLocal(day.ToDateTime(time));

    /// <summary>Whether summer time holds at noon of the day, by today's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsSummer(DateOnly day)
    {
        // The last Sunday of a month has come exactly if the Sunday after the day lies in a later month.
        var nextSunday = ExchangeCalendar.Shift(day, 7 - (int)day.DayOfWeek);
        const int April = 3,
            MonthsOfSummer = 7;
        return (uint)((Expiry.MonthNumberOf(nextSunday) % 12) - April) < MonthsOfSummer;
    }

    // A class of its own, so that NodaTime is not loaded before it is needed.
    private static class History
    {
        private static readonly DateTimeZone Berlin = DateTimeZoneProviders.Tzdb["Europe/Berlin"];

        public static TimeSpan OffsetAt(DateTimeOffset instant) =>
            WholeMinutes(Berlin.GetUtcOffset(Instant.FromDateTimeOffset(instant)));

        public static DateTimeOffset Resolve(DateTime local)
        {
            var zoned = Berlin.AtLeniently(LocalDateTime.FromDateTime(local));
            return new DateTimeOffset(zoned.ToDateTimeUnspecified(), WholeMinutes(zoned.Offset));
        }

        // Before 1893 the offset had seconds, which DateTimeOffset refuses.
        private static TimeSpan WholeMinutes(Offset offset) => TimeSpan.FromMinutes(offset.Seconds / 60);
    }
}
