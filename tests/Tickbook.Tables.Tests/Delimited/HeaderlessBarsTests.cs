namespace Tickbook.Tables.Tests;

public sealed class HeaderlessBarsTests
{
    private static readonly TableShape Bars = new(name => name is "open" or "high" or "low" or "close");

    [Theory]
    [InlineData("20200115 093100;10,5;12;9;11;120", "time/open/high/low/close/volume 1:20200115 093100/10,5/12/9/11/120")]
    [InlineData("2020.01.15,09:31,10,12,9,11,120,7", "date/time/open/high/low/close/volume/ 1:2020.01.15/09:31/10/12/9/11/120/7")]
    [InlineData("01/15/2020,10,12,9,11", "time/open/high/low/close 1:01/15/2020/10/12/9/11")]
    public void Bars_without_a_header_are_given_one(string text, string expected) =>
        Assert.Equal(expected, Shown.Read(text, Bars));

    [Fact]
    public void Prices_in_another_order_are_not_taken_for_bars() =>
        Assert.StartsWith("2020-01-15/10/12/9/11 2:", Shown.Read("2020-01-15,10,12,9,11\n2020-01-16,10,11,12,9", Bars));
}
