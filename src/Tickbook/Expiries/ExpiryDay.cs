using System.Globalization;

namespace Tickbook;

/// <summary>A day of each month, such as the third Friday or the tenth day.</summary>
/// <param name="Number">Which of the month's days or weekdays it is, or <see cref="Last"/>.</param>
/// <param name="Weekday">The weekday that is counted, or null to count every day.</param>
internal sealed record ExpiryDay(int Number, DayOfWeek? Weekday)
{
    public const int Last = 0;

    private static readonly List<string> Ordinals = ["last", "first", "second", "third", "fourth", "fifth"];

    /// <summary>Reads <c>third-friday</c>, <c>day-10</c> or <c>last-day</c>.</summary>
    public static ExpiryDay? Find(string text) =>
        text.ToLowerInvariant().Split('-') switch
        {
            ["last", "day"] => new ExpiryDay(Last, null),
            ["day", var digits] when int.TryParse(digits, CultureInfo.InvariantCulture, out var day) && day is >= 1 and <= 28 =>
                new ExpiryDay(day, null),
            [var week, var day] when Ordinals.IndexOf(week) is >= 0 and var number && DateNames.FindWeekday(day) is { } weekday =>
                new ExpiryDay(number, weekday),
            _ => null,
        };

    // The generated members would have the JIT build a comparer for the weekday on every start.
    public bool Equals(ExpiryDay? other) => other is not null && Number == other.Number && Weekday == other.Weekday;

    public override int GetHashCode() => Number;

    /// <summary>Null if the month has no such day.</summary>
    public DateOnly? In(int year, int month)
    {
        var length = DateTime.DaysInMonth(year, month);
        if (Weekday is not { } weekday)
        {
            return new DateOnly(year, month, Number == Last ? length : Number);
        }

        var earliest = 1 + ((weekday - new DateOnly(year, month, 1).DayOfWeek + 7) % 7);
        var weeks = ((length - earliest) / 7) + 1;
        return Number > weeks ? null : new DateOnly(year, month, earliest + (7 * ((Number == Last ? weeks : Number) - 1)));
    }

    public override string ToString()
    {
        if (Weekday is { } weekday)
        {
            return $"{Ordinals[Number]} {DateNames.Of(weekday)}";
        }

        return Number == Last ? "last day" : $"day {Number}";
    }
}
