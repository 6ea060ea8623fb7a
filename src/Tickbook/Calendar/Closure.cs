using System.Globalization;

namespace Tickbook;

/// <summary>What a <see cref="Closure"/> does to its days.</summary>
internal enum ClosureEffect
{
    /// <summary>They are not traded.</summary>
    Closes,

    /// <summary>The date is traded, whatever else would close it.</summary>
    Opens,

    /// <summary>They are traded, but the rule for the last trading day does not count them as exchange days.</summary>
    NoExpiry,
}

/// <summary>Days without trading: a weekday, one date, or one day of every year.</summary>
/// <param name="Key">The days in words. Two closures of the same days have the same key.</param>
internal sealed record Closure(string Key)
{
    private const string Easter = "easter";

    // Easter falls between 22 March and 25 April, and a closure is looked for in its own year.
    private const int FurthestFromEaster = 80;
    private const int LeapYear = 2000;

    public DateOnly? Date { get; private init; }

    public string? Name { get; init; }

    public ClosureEffect Effect { get; init; }

    private DayOfWeek? Weekday { get; init; }

    // A day of the leap year. With a weekday, the first such weekday on or after it.
    private DateOnly? Yearly { get; init; }

    private int? DaysAfterEaster { get; init; }

    private ExpiryDay? DayOfMonth { get; init; }

    private int Month { get; init; }

    /// <summary>Reads the <c>day</c> cell of <c>closures.csv</c>.</summary>
    public static Closure? Find(string text)
    {
        if (RuleRow.FindDate(text) is { } date)
        {
            return new Closure(date.Iso()) { Date = date };
        }

        if (DateNames.FindWeekday(text) is { } weekday)
        {
            return new Closure(DateNames.Of(weekday)) { Weekday = weekday };
        }

        var key = text.ToLowerInvariant();
        if (key.StartsWith(Easter, StringComparison.Ordinal))
        {
            return
                int.TryParse(key == Easter ? "0" : key[Easter.Length..], CultureInfo.InvariantCulture, out var days)
                && days is >= -FurthestFromEaster and <= FurthestFromEaster
                ? new Closure("Easter" + days.ToString("+0;-0;+0", CultureInfo.InvariantCulture)) { DaysAfterEaster = days }
                : null;
        }

        return key.Split('-') switch
        {
            [var month, var day] when InLeapYear(month, day) is { } yearly => new Closure(key) { Yearly = yearly },
            [var name, "from", var month, var day]
                when DateNames.FindWeekday(name) is { } first && InLeapYear(month, day) is { } from => new Closure(key)
                {
                    Weekday = first,
                    Yearly = from,
                },
            [var week, var day, var name]
                when ExpiryDay.Find($"{week}-{day}") is { } rule && DateNames.FindMonth(name) is { } month => new Closure(key)
                {
                    DayOfMonth = rule,
                    Month = month,
                },
            _ => null,
        };

        static DateOnly? InLeapYear(string month, string day) => RuleRow.FindDate($"{LeapYear}-{month}-{day}");
    }

    public bool Covers(DateOnly day)
    {
        if (Date is { } date)
        {
            return day == date;
        }

        if (DaysAfterEaster is { } days)
        {
            return day.DayNumber == EasterSunday(day.Year).DayNumber + days;
        }

        if (Weekday is { } weekday)
        {
            return day.DayOfWeek == weekday && (Yearly is not { } from || DaysAfter(from, day) is >= 0 and < 7);
        }

        return Yearly is { } yearly ? DaysAfter(yearly, day) == 0 : day.Month == Month && day == DayOfMonth?.In(day.Year, Month);
    }

    public override string ToString() =>
        Effect switch
        {
            ClosureEffect.Opens => $"{Key} open",
            ClosureEffect.NoExpiry => $"{Key} no expiry",
            _ => Key,
        };

    private static int DaysAfter(DateOnly yearly, DateOnly day) =>
        new DateOnly(LeapYear, day.Month, day.Day).DayNumber - yearly.DayNumber;

    // Lichtenberg's form of Gauss's rule for the Gregorian calendar.
    private static DateOnly EasterSunday(int year)
    {
        var century = year / 100;
        var leapDays = ((3 * century) + 3) / 4;
        var moon = ((19 * (year % 19)) + 15 + leapDays - (((8 * century) + 13) / 25)) % 30;
        var fullMoon = new DateOnly(year, 3, 21).AddDays(moon - ((moon + (year % 19 / 11)) / 29));
        return fullMoon.AddDays(7 - (int)fullMoon.DayOfWeek);
    }
}
