namespace Tickbook.Orders.Tests;

/// <summary>MSTF's March 2020 contract ended on the 20th at 14:30 in Frankfurt, which was 09:30 in New York.</summary>
public sealed class TimeZoneTests
{
    private static readonly string[] BeforeAndAtTheEnd = ["pass", "reject CONTRACT_EXPIRED"];

    [Theory]
    [InlineData("Time (New York)", "09")]
    [InlineData("Time (EST)", "09")]
    [InlineData("Time ET", "09")]
    [InlineData("Timestamp [America/Chicago]", "08")]
    [InlineData("time_new_york", "09")]
    [InlineData("Date/Time (UTC+2)", "15")]
    [InlineData("Time (London time)", "13")]
    [InlineData("Gmt time", "13")]
    [InlineData("timeUtc", "13")]
    [InlineData("Zeit (MEZ)", "14")]
    public void A_header_may_name_the_zone(string header, string hour) =>
        Assert.Equal(BeforeAndAtTheEnd, Check(header, $"2020-03-20 {hour}:{{0}}").Verdicts);

    [Theory]
    [InlineData("time", "2020-03-20 09:{0} America/New_York")]
    [InlineData("time", "20200320;09{0}00 EDT")]
    [InlineData("Time (New York)", "2020-03-20 14:{0} MET")]
    [InlineData("date,time", "2020-03-20,09:{0} US/Eastern")]
    [InlineData("time,timezone", "2020-03-20 09:{0}:00,America/New_York")]
    [InlineData("time,Time Zone", "2020-03-20 22:{0}:00,JST")]
    [InlineData("time,timezone", "2020-03-20 13:{0}:00Z,America/New_York")]
    [InlineData("time,timezone", "2020-03-20 14:{0}:00,")]
    public void A_zone_in_the_cell_wins_over_the_column_and_the_header(string header, string cells) =>
        Assert.Equal(BeforeAndAtTheEnd, Check(header, cells).Verdicts);

    [Theory]
    [InlineData("Time (CST)", "2020-03-20 08:{0}", "t:1: the header 'Time (CST)'")]
    [InlineData("time", "2020-03-20 08:{0} CST", "t:2: time '2020-03-20 08:29 CST'")]
    [InlineData("time,timezone", "2020-03-20 08:{0},CST", "t:2: timezone 'CST'")]
    public void An_abbreviation_with_two_meanings_asks(string header, string cells, string place)
    {
        var question = Assert.Throws<InputException>(() => Check(header, cells)).Message;
        var answer = new ReadOptions { Set = ["timezone=America/Chicago"], Columns = ["timezone="] };

        Assert.StartsWith(place, question, StringComparison.Ordinal);
        Assert.Contains("--set timezone=ZONE", question, StringComparison.Ordinal);
        Assert.Equal(BeforeAndAtTheEnd, Check(header, cells, answer).Verdicts);
    }

    [Theory]
    [InlineData("2020-03-20 09:{0},Mars", "Timezone 'Mars' is not a time zone, such as America/New_York, EDT or +01:00.")]
    [InlineData(
        "2020-03-08 02:{0},ET",
        "Time '2020-03-08 02:29' does not exist in America/New_York, as summer time skips that hour."
    )]
    public void A_time_that_its_zone_does_not_have_is_an_error(string cells, string message) =>
        Assert.Equal($"error {message}", Check("time,timezone", cells).Cells("verdict", "message")[0]);

    [Fact]
    public void A_header_whose_brackets_name_no_zone_gets_a_note() =>
        Assert.Contains(
            "'Time (local)' names no zone",
            Check("Time (local)", "2020-03-20 14:{0}").Notes,
            StringComparison.Ordinal
        );

    private static Checked Check(string header, string cells, ReadOptions? options = null) =>
        new(
            $"{header},product,expiry\n{cells.Replace("{0}", "29")},MSTF,2020-03\n{cells.Replace("{0}", "30")},MSTF,2020-03",
            options
        );
}
