namespace Tickbook.Venue;

/// <summary>The time that the venue was last told, on Frankfurt's clock.</summary>
internal sealed class VenueClock
{
    public const string Range = "The venue's time must lie in the years 1900 to 2199.";

    private static readonly DateTimeOffset Earliest = new(1900, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly DateTimeOffset Latest = Earliest.AddYears(300);

    private long hour = -1;
    private TimeSpan offset;

    public bool HasStarted => hour >= 0;

    public DateTimeOffset Now { get; private set; }

    public DateOnly Day { get; private set; }

    public TimeOnly TimeOfDay { get; private set; }

    /// <summary>Days pass one by one while orders rest, so a mistyped year must not be believed.</summary>
    public static bool CanShow(DateTimeOffset time) => time >= Earliest && time < Latest;

    public void Set(DateTimeOffset time)
    {
        // Summer time begins and ends on the hour, so the zone is asked once an hour.
        var hour = time.UtcTicks / TimeSpan.TicksPerHour;
        if (hour != this.hour)
        {
            (this.hour, offset) = (hour, Frankfurt.At(time).Offset);
        }

        Now = time.Offset == offset ? time : time.ToOffset(offset);
        (Day, TimeOfDay) = (DateOnly.FromDateTime(Now.DateTime), TimeOnly.FromDateTime(Now.DateTime));
    }
}
