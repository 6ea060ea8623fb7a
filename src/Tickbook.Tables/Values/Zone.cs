using NodaTime;

namespace Tickbook.Tables;

/// <summary>A time zone: a fixed offset from UTC, or a place whose clocks change.</summary>
/// <param name="Place">The place's ID in the tz database, or null.</param>
/// <param name="Offset">The offset, if there is no place.</param>
public readonly record struct Zone(string? Place, TimeSpan Offset = default)
{
    /// <summary>Universal time.</summary>
    public static Zone Utc => default;

    /// <summary>The exchange's clock.</summary>
    public static Zone Frankfurt => new("Europe/Berlin");

    /// <summary>The clock of the eastern United States.</summary>
    public static Zone NewYork => new("America/New_York");

    /// <summary>The offset at a local time. A repeated time has its first offset, and a skipped time has none.</summary>
    public TimeSpan? OffsetAt(DateOnly day, TimeSpan clock) =>
        Place is null ? Offset : OffsetIn(Place, day.ToDateTime(TimeOnly.MinValue) + clock);

    /// <summary><c>America/New_York</c>, <c>UTC</c> or <c>UTC-04:00</c>.</summary>
    public override string ToString() =>
        Place ?? (Offset == TimeSpan.Zero ? "UTC" : $"UTC{(Offset < TimeSpan.Zero ? '-' : '+')}{Offset:hh\\:mm}");

    // This is a method of its own so that NodaTime is loaded only when a place is used.
    private static TimeSpan? OffsetIn(string place, DateTime local) =>
        DateTimeZoneProviders.Tzdb[place].MapLocal(LocalDateTime.FromDateTime(local)) is { Count: > 0 } mapping
            ? TimeSpan.FromMinutes(mapping.EarlyInterval.WallOffset.Seconds / 60)
            : null;
}
