namespace Tickbook;

/// <summary>A day of each month, such as the third Friday.</summary>
internal sealed record ExpiryDay(int Week, DayOfWeek Weekday)
{
    public const int LastWeek = 0;

    public static readonly string[] WeekNames = ["last", "first", "second", "third", "fourth", "fifth"];

    public DateOnly? In(int year, int month)
    {
        var first = new DateOnly(year, month, 1);
        var earliest = 1 + ((Weekday - first.DayOfWeek + 7) % 7);
        var weeks = ((DateTime.DaysInMonth(year, month) - earliest) / 7) + 1;
        return Week > weeks ? null : new DateOnly(year, month, earliest + (7 * ((Week == LastWeek ? weeks : Week) - 1)));
    }

    public override string ToString() => $"{WeekNames[Week]} {Weekday}";
}

/// <summary>How a contract's last trading day follows from its month.</summary>
internal sealed record ExpiryRule(ExpiryDay Day, int DaysEarly, int ExchangeDaysEarly, bool StaysInMonth)
{
    public static ExpiryRule? From(FactSet facts) =>
        facts[Field.ExpiryDay]?.Value is ExpiryDay day
            ? new(
                facts.Number(Field.Weekly) is > 0 and var week ? day with { Week = week } : day,
                facts.Number(Field.DaysEarly) ?? 0,
                facts.Number(Field.ExchangeDaysEarly) ?? 0,
                facts.Flag(Field.StaysInMonth) ?? false
            )
            : null;

    /// <summary>Null if the month has no such day.</summary>
    public DateOnly? LastTradingDay(int year, int month, ExchangeCalendar calendar)
    {
        if (Day.In(year, month) is not { } nominal)
        {
            return null;
        }

        var day = calendar.OnOrBefore(ExchangeCalendar.Shift(nominal, -DaysEarly));
        for (var i = 0; i < ExchangeDaysEarly; i++)
        {
            day = calendar.Before(day);
        }

        return StaysInMonth && day.Month != month ? calendar.OnOrAfter(new DateOnly(year, month, 1)) : day;
    }

    public override string ToString() =>
        Day
        + (DaysEarly > 0 ? $", less {DaysEarly} calendar day{(DaysEarly > 1 ? "s" : "")}" : "")
        + (ExchangeDaysEarly > 0 ? $", less {ExchangeDaysEarly} exchange day{(ExchangeDaysEarly > 1 ? "s" : "")}" : "");
}
