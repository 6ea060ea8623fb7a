using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// Which contracts a cycle lists on a day. A monthly contract is named by its month. A short contract is a weekly, daily or
/// month-end contract under the main ID, and is named by its date.
/// </summary>
internal static class Listings
{
    /// <summary>Whether the cycle lists the contract of a month that has not expired.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ListsMonth(this ExpirySchedule schedule, ListingCycle cycle, int month, DateOnly day) =>
        schedule.IsWeekly
            ? ListsWeek(schedule, cycle, month, day)
            : schedule.FrontMonth(day) is { } front && cycle.Lists(month, front);

    /// <summary>
    /// Whether the cycle ever has a short contract that ends or settles on the date, and then its last trading day.
    /// </summary>
    public static DateOnly? FindShort(this ExpirySchedule schedule, ListingCycle cycle, DateOnly date) =>
        FindShort(schedule, cycle, date, day: date);

    /// <summary>
    /// The last trading day of the short contract that ends or settles on the date, if it is listed on the day.
    /// </summary>
    public static DateOnly? FindShort(this ExpirySchedule schedule, ListingCycle cycle, DateOnly date, DateOnly day)
    {
        if (!cycle.HasShortContracts || schedule is not { IsWeekly: false, Rule: { } rule })
        {
            return null;
        }

        if (EndsShort(schedule, cycle, date, day))
        {
            return date;
        }

        var last = schedule.Calendar.AddDays(date, -rule.SettlesDaysLater);
        return last != date && schedule.Calendar.IsOpen(date) && EndsShort(schedule, cycle, last, day) ? last : null;
    }

    /// <summary>Whether a short contract that is listed on the day ends in the calendar month.</summary>
    public static bool HasShortIn(this ExpirySchedule schedule, ListingCycle cycle, int month, DateOnly day)
    {
        if (!cycle.HasShortContracts || schedule.IsWeekly)
        {
            return false;
        }

        var first = Expiry.OfMonth(month);
        var start = new DateOnly(first.Year, first.Month, 1);
        for (var days = 0; days < DateTime.DaysInMonth(first.Year, first.Month); days++)
        {
            var date = start.AddDays(days);
            if (date >= day && schedule.FindMonth(date) is null && EndsShort(schedule, cycle, date, day))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The contracts that are listed on a day, in the order in which they end.</summary>
    public static List<Expiry> On(this ExpirySchedule schedule, ListingCycle cycle, DateOnly day)
    {
        List<Expiry> expiries = [];
        var front = schedule.FrontMonth(day) ?? schedule.UsualMonth(day);

        // A weekly ID counts only the months that have its Friday, and a fifth Friday comes at least every fourth month.
        var months = cycle.LastMonth(front) - front + 1;
        var last = schedule.IsWeekly ? front + (4 * (months + 1)) + (cycle.Weeks / 4) : front + months - 1;
        for (var month = front; month <= last; month++)
        {
            if (schedule.LastTradingDay(month) >= day && schedule.ListsMonth(cycle, month, day))
            {
                expiries.Add(Expiry.OfMonth(month));
            }
        }

        var reach = Math.Max(Math.Max(7 * (cycle.Weeks + 1), 31 * (cycle.MonthEnds + 1)), 7 * cycle.Days);
        foreach (var date in schedule.Calendar.Days(day, ExchangeCalendar.Shift(day, cycle.HasShortContracts ? reach : 0)))
        {
            if (schedule.FindShort(cycle, date, day) == date && !expiries.Exists(other => schedule.LastTradingDay(other) == date))
            {
                expiries.Add(new Expiry(date));
            }
        }

        foreach (var fact in schedule.Published)
        {
            var named = (ListedExpiry)fact.Value!;
            if (named.LastTradingDay >= day && !expiries.Exists(other => schedule.LastTradingDay(other) == named.LastTradingDay))
            {
                expiries.AddRange(IsAnnounced(fact, named, schedule, last) ? [named.Month] : []);
            }
        }

        expiries.Sort((a, b) => Nullable.Compare(schedule.LastTradingDay(a), schedule.LastTradingDay(b)));
        return expiries;
    }

    // An observed contract was listed when it was seen. A stated last day may be given years before its contract is listed.
    private static bool IsAnnounced(Fact fact, ListedExpiry named, ExpirySchedule schedule, int lastMonth) =>
        fact.Source.Basis == Basis.Observed
        || (fact.Scope.Kind == ScopeKind.Product && schedule.MonthOf(named.Month) <= lastMonth);

    // A contract's successor is listed on its last trading day, so the contract that ends on the day is not counted.
    private static bool ListsWeek(ExpirySchedule schedule, ListingCycle cycle, int month, DateOnly day)
    {
        var front = schedule.UsualMonth(day);
        var allowed = cycle.LastMonth(front) - front + 1;
        for (var earlier = front; earlier < month && allowed > 0; earlier++)
        {
            allowed -= schedule.LastTradingDay(earlier) > day ? 1 : 0;
        }

        return allowed > 0 || schedule.Rule?.NominalDay(month, schedule.Calendar) <= ExchangeCalendar.Shift(day, 7 * cycle.Weeks);
    }

    private static bool EndsShort(ExpirySchedule schedule, ListingCycle cycle, DateOnly date, DateOnly day)
    {
        var calendar = schedule.Calendar;
        if (!calendar.IsOpen(date))
        {
            return false;
        }

        var monthsAhead = Expiry.MonthNumberOf(date) - Expiry.MonthNumberOf(day);
        var endsMonth = Expiry.MonthNumberOf(calendar.Next(date)) != Expiry.MonthNumberOf(date);
        return (cycle.Days > 0 && date <= calendar.AddDays(day, cycle.Days))
            || (endsMonth && monthsAhead < cycle.MonthEnds)
            || (cycle.Weeks > 0 && FridayOf(schedule, date) <= ExchangeCalendar.Shift(day, 7 * cycle.Weeks));
    }

    // The Friday whose weekly contract ends on the date. The Friday of a monthly contract has no weekly.
    private static DateOnly? FridayOf(ExpirySchedule schedule, DateOnly date)
    {
        var next = (DayOfWeek.Friday - date.DayOfWeek + 7) % 7;
        foreach (var days in (ReadOnlySpan<int>)[next, next - 7])
        {
            var friday = ExchangeCalendar.Shift(date, days);
            if (schedule.Rule is { } rule && rule.LastTradingDayOfWeek(friday, schedule.Calendar) == date)
            {
                return rule.NominalDay(schedule.UsualMonth(friday), schedule.Calendar) == friday ? null : friday;
            }
        }

        return null;
    }
}
