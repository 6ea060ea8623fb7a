using NodaTime;

namespace Tickbook.Tests;

public sealed class FrankfurtTests
{
    private static readonly DateTimeZone Berlin = DateTimeZoneProviders.Tzdb["Europe/Berlin"];

    [Fact]
    public void The_rule_agrees_with_the_time_zone_database_around_every_change()
    {
        var changes = Berlin.GetZoneIntervals(Instant.FromUtc(1990, 1, 1, 0, 0), Instant.FromUtc(2100, 1, 1, 0, 0)).Skip(1);
        int[] minutes = [-8 * 1440, -1440, -61, -60, -1, 0, 1, 59, 60, 61, 119, 120, 179, 180, 1440, 8 * 1440];
        foreach (var instant in changes.SelectMany(change => minutes.Select(one => change.Start + Duration.FromMinutes(one))))
        {
            Assert.Equal(Berlin.GetUtcOffset(instant).ToTimeSpan(), Frankfurt.At(instant.ToDateTimeOffset()).Offset);

            var local = instant.InUtc().LocalDateTime;
            var expected = Berlin.AtLeniently(local).ToDateTimeOffset();
            var found = Frankfurt.FromLocal(local.ToDateTimeUnspecified());
            Assert.Equal((expected.DateTime, expected.Offset), (found.DateTime, found.Offset));
            Assert.Equal(Berlin.MapLocal(local).Count == 0, Frankfurt.Skips(local.ToDateTimeUnspecified()));
        }
    }

    [Fact]
    public void The_calendar_steps_over_Easter()
    {
        var calendar = Product("FESX", "2019-04-18").Calendar;
        Assert.Equal(Day("2019-04-23"), calendar.Next(Day("2019-04-18")));
        Assert.Equal(Day("2019-04-18"), calendar.Previous(Day("2019-04-23")));
        Assert.Equal(Day("2019-04-17"), calendar.AddDays(Day("2019-04-24"), -3));
        Assert.Equal(3, calendar.DaysBetween(Day("2019-04-17"), Day("2019-04-24")));
        Assert.Equal(-3, calendar.DaysBetween(Day("2019-04-24"), Day("2019-04-17")));
    }
}
