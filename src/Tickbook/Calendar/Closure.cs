namespace Tickbook;

/// <summary>Days without trading: a weekday, a day of every year, a day counted from Easter, or one date.</summary>
internal sealed record Closure
{
    public DayOfWeek? Weekday { get; init; }

    public (int Month, int Day)? Yearly { get; init; }

    public int? DaysAfterEaster { get; init; }

    public DateOnly? Date { get; init; }

    public string? Name { get; init; }

    /// <summary>The opposite of a closure: this date is traded whatever else would close it.</summary>
    public bool Opens { get; init; }

    public string Key =>
        Date?.Iso()
        ?? Weekday?.ToString()
        ?? (Yearly is var (month, day) ? $"{month:D2}-{day:D2}" : $"Easter{DaysAfterEaster:+0;-0;+0}");

    public bool Covers(DateOnly day) =>
        day == Date
        || day.DayOfWeek == Weekday
        || (Yearly is { } yearly && yearly == (day.Month, day.Day))
        || (DaysAfterEaster is { } days && day.DayNumber == EasterSunday(day.Year).DayNumber + days);

    public override string ToString() => Opens ? $"{Key} open" : Key;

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
