namespace Tickbook.Tables.Tests;

public sealed class TimeTextTests
{
    [Theory]
    [InlineData("2019-12-02", "2019-12-02")]
    [InlineData("20191202", "2019-12-02")]
    [InlineData("2019/12/2", "2019-12-02")]
    [InlineData("02.12.2019", "2019-12-02")]
    [InlineData("2.12.19", "2019-12-02")]
    [InlineData("13/12/2019", "2019-12-13")]
    [InlineData("12/13/2019", "2019-12-13")]
    [InlineData("12/12/2019", "2019-12-12")]
    [InlineData("2 Dec 2019", "2019-12-02")]
    [InlineData("02-DEC-19", "2019-12-02")]
    [InlineData("December 2, 2019", "2019-12-02")]
    [InlineData("2. März 2020", "2020-03-02")]
    [InlineData("2019-12-02T09:30", "2019-12-02 09:30:00")]
    [InlineData("20191202-09:30:05.123456789", "2019-12-02 09:30:05.1234567")]
    [InlineData("20191202093005", "2019-12-02 09:30:05")]
    [InlineData("12/13/2019 12:05:00 AM", "2019-12-13 00:05:00")]
    [InlineData("12/13/2019 2:30 pm", "2019-12-13 14:30:00")]
    [InlineData("2019-12-02 09:30:05Z", "2019-12-02 09:30:05 00:00:00")]
    [InlineData("2019-12-02 09:30:05 UTC", "2019-12-02 09:30:05 00:00:00")]
    [InlineData("2019-12-02 09:30:05+0530", "2019-12-02 09:30:05 05:30:00")]
    [InlineData("2019-12-02 09:30:05-05", "2019-12-02 09:30:05 -05:00:00")]
    [InlineData("2019-07-02 09:30 CET", "2019-07-02 09:30:00 02:00:00")]
    [InlineData("2019-12-02 09:30 MET", "2019-12-02 09:30:00 01:00:00")]
    [InlineData("2019-12-02 09:30 Uhr", "2019-12-02 09:30:00")]
    [InlineData("20230822;101500", "2023-08-22 10:15:00")]
    [InlineData("20230822;101500 EDT", "2023-08-22 10:15:00 -04:00:00")]
    [InlineData("2019-12-02 09:30 EST", "2019-12-02 09:30:00 -05:00:00")]
    [InlineData("20190320 09:30:00 America/New_York", "2019-03-20 09:30:00 -04:00:00")]
    [InlineData("20190320 09:30:00 US/Central", "2019-03-20 09:30:00 -05:00:00")]
    [InlineData("2019-03-20 09:30 (Hong Kong)", "2019-03-20 09:30:00 08:00:00")]
    [InlineData("2019-03-20 09:30 GMT+0100", "2019-03-20 09:30:00 01:00:00")]
    [InlineData("2019-07-02T09:30+02:00[Europe/Berlin]", "2019-07-02 09:30:00 02:00:00")]
    [InlineData("2019-07-02 09:30 +0000 UTC", "2019-07-02 09:30:00 00:00:00")]
    [InlineData("2019-12-02 09:30 CST", "AmbiguousZone")]
    [InlineData("2019-12-02 09:30 IST", "AmbiguousZone")]
    [InlineData("2019-03-10 02:30 America/New_York", "Unreadable")]
    [InlineData("43801.5", "2019-12-02 12:00:00")]
    [InlineData("1575279005000", "2019-12-02 09:30:05 00:00:00")]
    [InlineData("03/04/2019", "Ambiguous")]
    [InlineData("03-04-2019 10:00", "Ambiguous")]
    [InlineData("2019-02-29", "Unreadable")]
    [InlineData("2019-12-02 24:00:00", "Unreadable")]
    [InlineData("2019-12-021:30", "Unreadable")]
    [InlineData("2019-12-02 09:30 XYZ", "Unreadable")]
    [InlineData("Dec 2019", "Unreadable")]
    [InlineData("2019120210", "Unreadable")]
    [InlineData("09:30:05", "Unreadable")]
    public void Times_are_read_in_their_usual_forms(string text, string expected)
    {
        var reading = TimeText.Parse(Saved.Utf8(text), DateOrder.Unsettled, out var time);

        Assert.Equal(expected, reading == Reading.Read ? $"{time.Day:O} {time.Clock} {time.Offset}".Trim() : reading.ToString());
    }

    [Theory]
    [InlineData("2020-03", "2020-03")]
    [InlineData("202003", "2020-03")]
    [InlineData("202003.0", "2020-03")]
    [InlineData("202003w2", "2020-03")]
    [InlineData("03/2020", "2020-03")]
    [InlineData("Mar-20", "2020-03")]
    [InlineData("MAR20", "2020-03")]
    [InlineData("Mrz 2020", "2020-03")]
    [InlineData("20200320", "2020-03-20")]
    [InlineData("20200320.0", "2020-03-20")]
    [InlineData("20.03.2020", "2020-03-20")]
    [InlineData("2020-03-20 00:00:00", "2020-03-20")]
    [InlineData("20221200", "2022-12")]
    [InlineData("20221200.0", "2022-12")]
    [InlineData("20230915 12:00:00 MET", "2023-09-15")]
    [InlineData("2020-13", null)]
    [InlineData("20-Mar", null)]
    [InlineData("03/20", null)]
    [InlineData("2020", null)]
    public void An_expiry_is_a_month_or_a_date(string text, string? expected) =>
        Assert.Equal(
            expected,
            ExpiryText.Parse(text, DateOrder.Unsettled, out var expiry) == Reading.Read ? expiry.ToString() : null
        );
}
