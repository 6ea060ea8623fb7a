namespace Tickbook.Journal;

/// <summary>The venue's time. It runs at the real clock's pace from where it was set, and never goes back.</summary>
internal sealed class RunningClock
{
    private readonly TimeProvider real;
    private DateTimeOffset setTo;
    private long setAt;

    public RunningClock(JournalOptions options, VenueRow? saved)
    {
        real = options.RealTime;

        // If the journal has no event and its clock was never set, any time may follow, also an earlier one.
        saved = saved is { IsRealTime: true, LastEvent: 0 } ? null : saved;
        IsRealTime = options.Clock is null && saved?.IsRealTime != false;
        var realNow = DateTimeOffset.FromUnixTimeMilliseconds(real.GetUtcNow().ToUnixTimeMilliseconds());
        var wanted = options.Clock ?? (IsRealTime ? realNow : saved!.ShownUntil);
        setTo = saved?.ShownUntil > wanted ? saved.ShownUntil : wanted;
        setAt = real.GetTimestamp();
        if (options.Clock < setTo)
        {
            options.Say(
                $"Note: The journal is already past {ClockTimes.Text(wanted)}, so the clock goes on from {ClockTimes.Text(setTo)}. "
                    + "For an earlier time, start afresh with another --data DIR."
            );
        }
    }

    public bool IsRealTime { get; private set; }

    /// <summary>The time in whole microseconds, because most clients cannot parse finer ones.</summary>
    public DateTimeOffset Read() =>
        setTo.AddTicks(real.GetElapsedTime(setAt).Ticks / TimeSpan.TicksPerMicrosecond * TimeSpan.TicksPerMicrosecond);

    public void Set(DateTimeOffset time)
    {
        setTo = time;
        setAt = real.GetTimestamp();
        IsRealTime = false;
    }
}
