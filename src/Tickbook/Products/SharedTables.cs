using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// Most products have the same ticks, hours, closures and expiries. Sharing their tables keeps them in the processor's cache
/// while a file of many products is checked.
/// </summary>
internal sealed class SharedTables
{
    private readonly Lock gate = new();
    private readonly Dictionary<List<Fact>, ExchangeCalendar> calendars = new(new SameRows());
    private readonly Dictionary<List<Fact>, List<Fact>> publishedDays = new(new SameRows());
    private readonly Dictionary<List<Fact>, TradingHours> hours = new(new SameRows());
    private readonly Dictionary<ScheduleKey, ExpirySchedule> schedules = [];
    private readonly Dictionary<UsualCheck, UsualCheck> checks = [];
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

    public ExpirySchedule ScheduleOf(FactSet facts)
    {
        var closures = facts.Many(Field.Closure);
        var published = facts.Many(Field.LastTradingDay);
        var rule = ExpiryRule.From(facts);
        var isWeekly = facts.Number(Field.Weekly) > 0;
        lock (gate)
        {
            var calendar = Share(calendars, closures, () => new ExchangeCalendar(closures));
            var days = Share(publishedDays, published, () => published);
            var key = new ScheduleKey(rule, isWeekly, calendar, days);
            return Share(schedules, key, () => new ExpirySchedule(rule, isWeekly, calendar, days));
        }
    }

    /// <summary>The row of hours, with the closing auction and the last time that other facts give.</summary>
    public TradingHours? HoursOf(FactSet facts, ClockTime? lastTime)
    {
        if (facts[Field.Hours] is not { Value: TradingHours row } fact)
        {
            return null;
        }

        List<Fact> rows = [fact];
        rows.AddRange(facts[Field.ClosingAuctionMinutes] is { } auction ? [auction] : []);
        rows.AddRange(lastTime is null ? [] : [facts[Field.LastTime]!]);
        lock (gate)
        {
            return Share(hours, rows, () => row.With(facts.Number(Field.ClosingAuctionMinutes) ?? 0, lastTime));
        }
    }

    public UsualCheck Share(UsualCheck check)
    {
        lock (gate)
        {
            return Share(checks, check, () => check);
        }
    }

    private static TValue Share<TKey, TValue>(Dictionary<TKey, TValue> known, TKey key, Func<TValue> create)
        where TKey : notnull => known.TryGetValue(key, out var value) ? value : known[key] = create();

    private sealed record ScheduleKey(ExpiryRule? Rule, bool IsWeekly, ExchangeCalendar Calendar, List<Fact> Published);

    // A row that names many products gives each a fact with the same source.
    private sealed class SameRows : IEqualityComparer<List<Fact>>
    {
        public bool Equals(List<Fact>? x, List<Fact>? y) =>
            x is not null && y is not null && x.Select(fact => fact.Source).SequenceEqual(y.Select(fact => fact.Source));

        public int GetHashCode(List<Fact> facts)
        {
            var hash = 0;
            foreach (var fact in facts)
            {
                hash = (31 * hash) + RuntimeHelpers.GetHashCode(fact.Source);
            }

            return hash;
        }
    }
}
