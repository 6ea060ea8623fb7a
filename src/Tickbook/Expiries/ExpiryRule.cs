namespace Tickbook;

/// <summary>
/// How a contract's last trading day follows from its month. The properties are the columns of <c>expiries.csv</c>.
/// </summary>
internal sealed record ExpiryRule(ExpiryDay Day)
{
    /// <summary>The fields that give the last trading day, the most particular first.</summary>
    public static readonly Field[] Fields =
    [
        Field.ExchangeDaysLeft,
        Field.ExchangeDaysEarly,
        Field.DaysEarly,
        Field.MonthsLater,
        Field.MovesForward,
        Field.ExpiryDay,
    ];

    public int MonthsLater { get; init; }

    public int DaysEarly { get; init; }

    public bool MovesForward { get; init; }

    public int ExchangeDaysLeft { get; init; }

    public int ExchangeDaysEarly { get; init; }

    public bool StaysInMonth { get; init; }

    public int SettlesDaysLater { get; init; }

    /// <summary>
    /// Whether <see cref="Day"/> in the contract's own month, on which its interest period starts, also names it.
    /// </summary>
    public bool DatedByStart { get; init; }

    /// <summary>How many months after its own a contract usually ends.</summary>
    public int EndsMonthsLater => MonthsLater - (DaysEarly / 28);

    public static ExpiryRule? From(FactSet facts) =>
        facts[Field.ExpiryDay]?.Value is ExpiryDay day
            ? new(facts.Number(Field.Weekly) is > 0 and var week ? new(week, day.Weekday ?? DayOfWeek.Friday) : day)
            {
                MonthsLater = facts.Number(Field.MonthsLater) ?? 0,
                DaysEarly = facts.Number(Field.DaysEarly) ?? 0,
                MovesForward = facts.Flag(Field.MovesForward) ?? false,
                ExchangeDaysLeft = facts.Number(Field.Weekly) > 0 ? 0 : facts.Number(Field.ExchangeDaysLeft) ?? 0,
                ExchangeDaysEarly = facts.Number(Field.ExchangeDaysEarly) ?? 0,
                StaysInMonth = facts.Flag(Field.StaysInMonth) ?? false,
                DatedByStart = facts.Flag(Field.DatedByStart) ?? false,
                SettlesDaysLater = facts.Number(Field.SettlesDaysLater) ?? 0,
            }
            : null;

    /// <summary>The day from which the rule counts, before any holiday moves it. Null if the month has no such day.</summary>
    public DateOnly? NominalDay(int monthNumber, ExchangeCalendar calendar)
    {
        var month = Expiry.OfMonth(monthNumber + MonthsLater);
        var day = Day.In(month.Year, month.Month);
        return day is { } found && !LeavesEnoughDays(found, calendar) ? ExchangeCalendar.Shift(found, -7) : day;
    }

    /// <summary>Null if the month has no such day.</summary>
    public DateOnly? LastTradingDay(int monthNumber, ExchangeCalendar calendar)
    {
        if (NominalDay(monthNumber, calendar) is not { } nominal)
        {
            return null;
        }

        var days = calendar.ForExpiries;
        var start = ExchangeCalendar.Shift(nominal, LeavesEnoughDays(nominal, days) ? -DaysEarly : -DaysEarly - 1);
        var day = days.AddDays(MovesForward ? days.NextOrSame(start) : days.PreviousOrSame(start), -ExchangeDaysEarly);
        return StaysInMonth ? KeepInMonth(day, nominal, days) : day;
    }

    /// <summary>
    /// The last trading day of the weekly contract of a Friday under the main ID, which never leaves its month.
    /// </summary>
    public DateOnly LastTradingDayOfWeek(DateOnly friday, ExchangeCalendar calendar)
    {
        var days = calendar.ForExpiries;
        var day = days.PreviousOrSame(ExchangeCalendar.Shift(friday, -(DaysEarly % 7)));
        return KeepInMonth(days.AddDays(day, -ExchangeDaysEarly), friday, days);
    }

    public override string ToString() =>
        Day
        + (
            MonthsLater == 0
                ? ""
                : $", {Count(Math.Abs(MonthsLater), "month")} {(MonthsLater > 0 ? "after" : "before")} the contract's"
        )
        + (ExchangeDaysLeft > 0 ? $", that leaves {Count(ExchangeDaysLeft, "exchange day")} of that month" : "")
        + (DaysEarly > 0 ? $", less {Count(DaysEarly, "calendar day")}" : "")
        + (MovesForward ? " or the next exchange day" : "")
        + (ExchangeDaysEarly > 0 ? $", less {Count(ExchangeDaysEarly, "exchange day")}" : "");

    private static string Count(int number, string unit) => $"{number} {unit}{(number == 1 ? "" : "s")}";

    private static DateOnly KeepInMonth(DateOnly day, DateOnly nominal, ExchangeCalendar days) =>
        day.Month == nominal.Month ? day : days.NextOrSame(new DateOnly(nominal.Year, nominal.Month, 1));

    private bool LeavesEnoughDays(DateOnly day, ExchangeCalendar days) =>
        ExchangeDaysLeft == 0 || days.AddDays(day, ExchangeDaysLeft).Month == day.Month;
}
