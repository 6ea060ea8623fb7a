using System.Globalization;

namespace Tickbook.Tests;

public sealed class CalendarTests
{
    [Theory]
    [InlineData("ASM", "2019-04", "2019-04-18")]
    [InlineData("OSMI", "2019-04", "2019-04-17")]
    [InlineData("OSLI", "2019-05", "2019-05-16")]
    [InlineData("ENL5", "2019-05", "2019-05-16")]
    [InlineData("ENL5", "2019-04", "2019-04-18")]
    [InlineData("OSEN", "2019-05", "2019-05-30")]
    [InlineData("OES4", "2020-12", "2020-12-23")]
    [InlineData("OES1", "2021-01", "2020-12-30")]
    [InlineData("ASM1", "2021-01", "2021-01-04")]
    [InlineData("ENI1", "2019-11", "2019-11-01")]
    [InlineData("ODX5", "2019-05", "2019-05-31")]
    [InlineData("ODX5", "2019-06", null)]
    [InlineData("FCEU", "2019-06", null)]
    public void A_last_trading_day_follows_from_the_month(string product, string month, string? expected) =>
        Assert.Equal(expected, Product(product, "2019-01-02").LastTradingDay(Month(month))?.Iso());

    [CorpusFact]
    public void Every_day_of_Eurexs_calendar_agrees()
    {
        var calendar = Product("FESX", "2015-06-01").Specification.Calendar;
        var rows = File.ReadLines(Corpus.PathOf("data/calendar/eurex_calendar.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        Assert.Equal(Day("2017-08-31").DayNumber - Day("2014-01-01").DayNumber + 1, rows.Count);
        Assert.All(rows, row => Assert.Equal(row[2] == "Normal trading day", calendar.IsOpen(Day(row[0]))));
    }

    [Fact]
    public void Easter_agrees_with_another_method_for_three_centuries()
    {
        var goodFriday = Closure.Find("easter-2")!;
        for (var year = 1900; year < 2200; year++)
        {
            // The anonymous Gregorian algorithm, as Meeus gives it.
            var (a, b, c) = (year % 19, year / 100, year % 100);
            var h = ((19 * a) + b - (b / 4) - ((b - ((b + 8) / 25) + 1) / 3) + 15) % 30;
            var l = (32 + (2 * (b % 4)) + (2 * (c / 4)) - h - (c % 4)) % 7;
            var n = h + l - (7 * ((a + (11 * h) + (22 * l)) / 451)) + 114;
            Assert.True(goodFriday.Covers(new DateOnly(year, n / 31, (n % 31) + 1).AddDays(-2)), $"Good Friday of {year}");
        }
    }

    [Theory]
    [InlineData(
        "2020-03-19",
        "pre-trading 07:30-08:56, continuous 08:56-22:00, post-trading 22:00-22:10, off-book 09:01-22:00, "
            + "off-book-post-trading 22:00-22:10"
    )]
    [InlineData(
        "2020-03-20",
        "pre-trading 07:30-08:56, continuous 08:56-14:30, post-trading 14:30-22:30, off-book 09:01-14:30, "
            + "off-book-post-trading 14:30-22:10"
    )]
    [InlineData("2020-03-21", "")]
    [InlineData("2020-03-23", "")]
    public void A_contracts_last_day_ends_early(string day, string expected)
    {
        var hours = Product("MSTF", day).Hours(Month("2020-03"));
        Assert.Equal(
            expected,
            string.Join(", ", hours.Phases!.Select(period => $"{period.Phase.Name()} {period.From.Iso()}-{period.Until.Iso()}"))
        );
        Assert.Equal(expected != "", hours.IsOpen);
    }

    [Theory]
    [InlineData("2019-01-15T22:59:00Z", "2019-01-15")]
    [InlineData("2019-01-15T23:00:00Z", "2019-01-16")]
    [InlineData("2019-07-15T21:59:00Z", "2019-07-15")]
    [InlineData("2019-07-15T22:00:00Z", "2019-07-16")]
    public void Today_is_Frankfurts(string now, string expected) =>
        Assert.Equal(Day(expected), Frankfurt.Today(new StoppedClock(DateTimeOffset.Parse(now, CultureInfo.InvariantCulture))));

    [Fact]
    public void Summer_time_skips_one_hour() =>
        Assert.Equal(
            [false, true, false],
            Enumerable.Range(1, 3).Select(hour => Frankfurt.Skips(new DateTime(2019, 3, 31, hour, 30, 0)))
        );

    private sealed class StoppedClock(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now;
    }
}
