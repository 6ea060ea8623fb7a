namespace Tickbook.Tests;

public sealed class MonthNumberTests
{
    [Fact]
    public void The_arithmetic_agrees_with_the_calendar_on_every_day()
    {
        var days = Enumerable.Range(0, DateOnly.MaxValue.DayNumber + 1).Select(DateOnly.FromDayNumber);

        Assert.DoesNotContain(days, day => Expiry.MonthNumberOf(day) != new Expiry(day.Year, day.Month).MonthNumber);
    }
}
