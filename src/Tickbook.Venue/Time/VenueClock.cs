namespace Tickbook.Venue;

/// <summary>The time that the venue was last told, on Frankfurt's clock.</summary>
internal sealed class VenueClock
{
    public const string Range = "The venue's time must lie in the years 1900 to 2199.";

    private static readonly DateTimeOffset Earliest = new(1900, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly DateTimeOffset Latest = Earliest.AddYears(300);

    private long hourEnds;
    private long midnight;
    private TimeSpan offset;

    public bool HasStarted => hourEnds > 0;

    /// <summary>The instant in ticks of UTC.</summary>
    public long Ticks { get; private set; }

    public DateTimeOffset Now => new(Ticks + offset.Ticks, offset);

    public DateOnly Day { get; private set; }

    public TimeOnly TimeOfDay => new(Ticks - midnight);

    /// <summary>Days pass one by one while orders rest, so a mistyped year is refused before the venue works up to it.</summary>
    public static bool CanShow(DateTimeOffset time) => time >= Earliest && time < Latest;

    /// <summary>Moves on within the hour, which is all that most commands need. False for any other time.</summary>
    public bool TrySetWithinHour(long ticks)
    {
        if (ticks < Ticks || ticks >= hourEnds)
        {
            return false;
        }

        Ticks = ticks;
        return true;
    }

    /// <summary>The time must not be earlier than the last.</summary>
    public void Set(DateTimeOffset time)
    {
        if (TrySetWithinHour(time.UtcTicks))
        {
            return;
        }

        // Days and summer time begin on the hour, so the zone is asked once an hour.
        var local = Frankfurt.At(time);
        Ticks = time.UtcTicks;
        offset = local.Offset;
        Day = DateOnly.FromDateTime(local.DateTime);
        midnight = Ticks - local.TimeOfDay.Ticks;
        hourEnds = Ticks - (Ticks % TimeSpan.TicksPerHour) + TimeSpan.TicksPerHour;
    }
}
