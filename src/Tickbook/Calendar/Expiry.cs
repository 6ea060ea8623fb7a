using System.Globalization;

namespace Tickbook;

/// <summary>A contract's month, or its full last trading day, which is then believed as given.</summary>
public readonly record struct Expiry
{
    private readonly int dayNumberPlusOne;

    /// <summary>The contract of a month.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such month.</exception>
    public Expiry(int year, int month)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)(year - 1), 9998u, nameof(year));
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)(month - 1), 11u, nameof(month));
        MonthNumber = ((year - 1) * 12) + month - 1;
    }

    /// <summary>The contract that is last traded on this day.</summary>
    public Expiry(DateOnly lastTradingDay) =>
        (MonthNumber, dayNumberPlusOne) = (MonthNumberOf(lastTradingDay), lastTradingDay.DayNumber + 1);

    /// <summary>The contract's year.</summary>
    public int Year => (MonthNumber / 12) + 1;

    /// <summary>The contract's month, from 1 to 12.</summary>
    public int Month => (MonthNumber % 12) + 1;

    /// <summary>The full date, if one was given.</summary>
    public DateOnly? Date => dayNumberPlusOne == 0 ? null : DateOnly.FromDayNumber(dayNumberPlusOne - 1);

    /// <summary>Months since January of the year 1.</summary>
    internal int MonthNumber { get; }

    /// <summary><c>2020-03</c>, or the full date.</summary>
    public override string ToString() => Date?.Iso() ?? string.Create(CultureInfo.InvariantCulture, $"{Year:D4}-{Month:D2}");

    internal static int MonthNumberOf(DateOnly day)
    {
        var (year, month, _) = day;
        return ((year - 1) * 12) + month - 1;
    }

    /// <summary>Reads what <see cref="ToString"/> writes, and the same without hyphens.</summary>
    internal static Expiry? Find(string text) =>
        DateOnly.TryParseExact(text, ["yyyy-MM", "yyyyMM"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var month)
            ? new Expiry(month.Year, month.Month)
        : DateOnly.TryParseExact(text, ["yyyy-MM-dd", "yyyyMMdd"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? new Expiry(day)
        : null;
}
