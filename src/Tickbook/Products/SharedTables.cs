using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// Most products have the same ticks, closures and expiries. Sharing their tables keeps a run's lookups in the cache.
/// </summary>
internal sealed class SharedTables
{
    private readonly Lock gate = new();
    private readonly Dictionary<List<Fact>, ExchangeCalendar> calendars = new(new SameRows());
    private readonly Dictionary<ScheduleKey, ExpirySchedule> schedules = [];
    private readonly List<TickScale> scales = [];

    public TickScale? ScaleOf(TickLadder? ladder)
    {
        if (ladder is null)
        {
            return null;
        }

        lock (gate)
        {
            if (scales.Find(ladder.Scale.IsSameAs) is { } known)
            {
                return known;
            }

            scales.Add(ladder.Scale);
            return ladder.Scale;
        }
    }

    public (ExchangeCalendar Calendar, ExpirySchedule Expiries) CalendarsOf(FactSet facts)
    {
        var closures = facts.Many(Field.Closure);
        var listed = facts.Many(Field.LastTradingDay);
        lock (gate)
        {
            if (!calendars.TryGetValue(closures, out var calendar))
            {
                calendars[closures] = calendar = new ExchangeCalendar(closures);
            }

            var key = new ScheduleKey(ExpiryRule.From(facts), facts.Number(Field.Weekly) > 0, calendar);
            if (listed.Count > 0)
            {
                return (calendar, new ExpirySchedule(key.Rule, key.IsWeekly, calendar, listed));
            }

            if (!schedules.TryGetValue(key, out var schedule))
            {
                schedules[key] = schedule = new ExpirySchedule(key.Rule, key.IsWeekly, calendar, listed);
            }

            return (calendar, schedule);
        }
    }

    private sealed record ScheduleKey(ExpiryRule? Rule, bool IsWeekly, ExchangeCalendar Calendar);

    // A row that names many products gives each a fact with the same source.
    private sealed class SameRows : IEqualityComparer<List<Fact>>
    {
        public bool Equals(List<Fact>? x, List<Fact>? y) =>
            x is not null && y is not null && x.Select(fact => fact.Source).SequenceEqual(y.Select(fact => fact.Source));

        public int GetHashCode(List<Fact> facts) =>
            facts.Count == 0 ? 0 : facts.Count ^ RuntimeHelpers.GetHashCode(facts[0].Source);
    }
}
