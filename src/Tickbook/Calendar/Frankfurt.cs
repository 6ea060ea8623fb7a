using NodaTime;

namespace Tickbook;

/// <summary>The exchange's clock, summer time included, whatever zones the host knows.</summary>
internal static class Frankfurt
{
    public static DateOnly Today(TimeProvider clock)
    {
        // Loading the zones takes longer than a whole question, and for 23 hours a day summer time changes no date.
        var now = clock.GetUtcNow();
        var inWinter = DateOnly.FromDateTime(now.UtcDateTime.AddHours(1));
        return inWinter == DateOnly.FromDateTime(now.UtcDateTime.AddHours(2))
            ? inWinter
            : DateOnly.FromDateTime(At(now).DateTime);
    }

    /// <summary>The same instant with Frankfurt's offset. It must lie before the year 9999 ends there.</summary>
    public static DateTimeOffset At(DateTimeOffset instant) => instant.ToOffset(Zone.OffsetAt(instant));

    /// <summary>Whether the change to summer time leaves this local time out.</summary>
    public static bool Skips(DateTime local) => local.Hour == 2 && Zone.Skips(local);

    /// <summary>The instant of a local time: the first of a repeated one, and an hour on for a skipped one.</summary>
    public static DateTimeOffset FromLocal(DateTime local) => Zone.Resolve(local);

    // A class of its own, so that nothing of NodaTime loads before a time is converted.
    private static class Zone
    {
        private static readonly DateTimeZone Berlin = DateTimeZoneProviders.Tzdb["Europe/Berlin"];

        public static TimeSpan OffsetAt(DateTimeOffset instant) =>
            WholeMinutes(Berlin.GetUtcOffset(Instant.FromDateTimeOffset(instant)));

        public static bool Skips(DateTime local) => Berlin.MapLocal(LocalDateTime.FromDateTime(local)).Count == 0;

        public static DateTimeOffset Resolve(DateTime local)
        {
            var zoned = Berlin.AtLeniently(LocalDateTime.FromDateTime(local));
            return new DateTimeOffset(zoned.ToDateTimeUnspecified(), WholeMinutes(zoned.Offset));
        }

        // Before 1893 the offset had seconds, which DateTimeOffset refuses.
        private static TimeSpan WholeMinutes(Offset offset) => TimeSpan.FromMinutes(offset.Seconds / 60);
    }
}
