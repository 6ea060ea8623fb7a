using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>The venue's time. It runs at the real clock's pace from where it was set, and never goes back.</summary>
internal sealed class RunningClock
{
    public const string Range = "a time in the years 1900 to 2198";

    private readonly TimeProvider real;
    private DateTimeOffset setTo;
    private long setAt;

    public RunningClock(JournalOptions options, VenueRow? saved)
    {
        real = options.RealTime;

        // A journal that has only ever shown the real time, and seen no event, has no past to keep.
        saved = saved is { IsRealTime: true, LastEvent: 0 } ? null : saved;
        IsRealTime = options.Clock is null && saved?.IsRealTime != false;
        var wanted = options.Clock
            ?? (
                IsRealTime
                    ? DateTimeOffset.FromUnixTimeMilliseconds(real.GetUtcNow().ToUnixTimeMilliseconds())
                    : saved!.ShownUntil
            );
        (setTo, setAt) = (saved?.ShownUntil > wanted ? saved.ShownUntil : wanted, real.GetTimestamp());
        if (options.Clock < setTo)
        {
            options.Say(
                $"Note: The journal is already past {Text(wanted)}, so the clock goes on from {Text(setTo)}. "
                    + "For an earlier time, start afresh with another --data DIR."
            );
        }
    }

    public bool IsRealTime { get; private set; }

    public static bool CanStartAt(DateTimeOffset time) => VenueClock.CanShow(time) && VenueClock.CanShow(time.AddYears(1));

    public static string Text(DateTimeOffset time) => $"{Frankfurt.At(time):yyyy-MM-ddTHH:mm:sszzz}";

    /// <summary>In whole microseconds, which is as much as most clients' parsers take.</summary>
    public DateTimeOffset Read() =>
        setTo.AddTicks(real.GetElapsedTime(setAt).Ticks / TimeSpan.TicksPerMicrosecond * TimeSpan.TicksPerMicrosecond);

    public void Set(DateTimeOffset time) => (setTo, setAt, IsRealTime) = (time, real.GetTimestamp(), false);
}
