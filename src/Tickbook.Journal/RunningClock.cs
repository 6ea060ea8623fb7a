namespace Tickbook.Journal;

/// <summary>The venue's time. Unless it is paused, it runs at the real clock's pace from where it was set.</summary>
internal sealed class RunningClock
{
    private readonly TimeProvider real;
    private DateTimeOffset setTo;
    private long setAt;

    /// <summary>A clock that shows no earlier time than the journal has shown.</summary>
    public RunningClock(JournalOptions options, VenueRow? saved)
    {
        real = options.RealTime;

        // If the journal has no event and its clock was never set, any time may follow, also an earlier one.
        saved = saved is { IsRealTime: true, LastEvent: 0 } ? null : saved;
        IsPaused = options.IsPaused || saved?.IsPaused == true;
        IsRealTime = options.Clock is null && saved?.IsRealTime != false && !IsPaused;
        var realNow = DateTimeOffset.FromUnixTimeMilliseconds(real.GetUtcNow().ToUnixTimeMilliseconds());
        var wanted = options.Clock ?? (saved is { IsRealTime: false } ? saved.ShownUntil : realNow);
        setTo = saved?.ShownUntil > wanted ? saved.ShownUntil : wanted;
        setAt = real.GetTimestamp();
        if (options.Clock < setTo)
        {
            options.Say(
                $"Note: The journal is already past {ClockTimes.Text(wanted)}, so the clock goes on from "
                    + $"{ClockTimes.Text(setTo)}. For an earlier time, start afresh with another --data DIR."
            );
        }

        if (IsPaused && !options.IsPaused)
        {
            options.Say("""Note: The clock is still paused. POST {"paused": false} to /api/clock to let it run.""");
        }
    }

    /// <summary>Whether the clock was never set, moved or paused.</summary>
    public bool IsRealTime { get; private set; }

    public bool IsPaused { get; private set; }

    /// <summary>The time in whole microseconds, because most clients cannot parse finer ones.</summary>
    public DateTimeOffset Read()
    {
        var elapsed = IsPaused ? 0 : real.GetElapsedTime(setAt).Ticks;
        return setTo.AddTicks(elapsed - (elapsed % TimeSpan.TicksPerMicrosecond));
    }

    public void Set(DateTimeOffset time, bool isPaused)
    {
        setTo = time;
        setAt = real.GetTimestamp();
        IsPaused = isPaused;
        IsRealTime = false;
    }
}
