using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A last trading day that the exchange published for one contract month.</summary>
internal sealed record ListedExpiry(Expiry Month, DateOnly LastTradingDay)
{
    public override string ToString() => LastTradingDay.Iso();
}

/// <summary>When a product's contracts end, and what term they have.</summary>
internal sealed class ExpirySchedule(ExpiryRule? rule, bool isWeekly, ExchangeCalendar calendar, List<Fact> listed)
{
    private const int NotWorkedOut = 0,
        Unknown = -1,
        NoSuchExpiry = -2;
    private const int FirstRemembered = 1999 * 12;

    // One more than the day's number for each month of a century. Threads may race to fill an entry with the same value.
    private readonly int[] remembered = new int[100 * 12];

    public ExpiryRule? Rule => rule;

    /// <summary>Null if there is no rule for it, or no such contract.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DateOnly? LastTradingDay(Expiry expiry) =>
        expiry.Date ?? (Entry(expiry.MonthNumber) is > 0 and var entry ? DateOnly.FromDayNumber(entry - 1) : null);

    /// <summary>Whether the rule gives the month no contract, as with a fifth Friday.</summary>
    public bool Lacks(Expiry expiry) => expiry.Date is null && Entry(expiry.MonthNumber) == NoSuchExpiry;

    /// <summary>The monthly expiries from the day to the contract, both included. Weeklies count as 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int? Term(Expiry expiry, DateOnly day)
    {
        var month = MonthNumberOf(day);
        var entry = Entry(month);
        var term = expiry.MonthNumber - month + (day.DayNumber < entry ? 1 : 0);
        return entry == Unknown && !isWeekly ? null : Math.Max(1, term * (isWeekly ? 0 : 1));
    }

    public Fact? FindListed(int monthNumber) =>
        listed.Find(fact => fact.Value is ListedExpiry expiry && expiry.Month.MonthNumber == monthNumber);

    // Neri and Schneider's arithmetic, which counts years from March; taking a DateOnly apart is a call that costs far more.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int MonthNumberOf(DateOnly day)
    {
        var (century, ofCentury) = Math.DivRem((4 * ((uint)day.DayNumber + 306)) + 3, 146_097u);
        var (year, ofYear) = Math.DivRem(ofCentury | 3, 1461u);
        return (int)((12 * ((100 * century) + year)) + (((2141 * (ofYear / 4)) + 197_913) >> 16)) - 13;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Entry(int monthNumber)
    {
        var index = monthNumber - FirstRemembered;
        var months = remembered;
        return (uint)index < (uint)months.Length && months[index] != NotWorkedOut ? months[index] : Remember(monthNumber, index);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Remember(int monthNumber, int index) =>
        (uint)index < (uint)remembered.Length ? remembered[index] = WorkOut(monthNumber) : WorkOut(monthNumber);

    private int WorkOut(int monthNumber) =>
        FindListed(monthNumber)?.Value is ListedExpiry expiry ? expiry.LastTradingDay.DayNumber + 1
        : rule is null ? Unknown
        : rule.LastTradingDay((monthNumber / 12) + 1, (monthNumber % 12) + 1, calendar)?.DayNumber + 1 ?? NoSuchExpiry;
}
