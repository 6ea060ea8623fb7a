namespace Tickbook.Tests;

public sealed class LastTradingDayTests : IDisposable
{
    private readonly Layers layers = Layers
        .Alone()
        .Add(
            "2015-01-02",
            "products.csv|id,class,weekly,clause|BOND RATE START VOLA MSCI,future,,§|OBND,option,,§|OBN1,option,yes,§",
            "expiries.csv|id,expiry_day,months_later,days_early,if_closed,exchange_days_early,exchange_days_left,"
                + "settles_days_later,"
                + "stays_in_month,dated_by_start,clause"
                + "|BOND,day-10,,,next,2,,2,,,§|RATE,third-wednesday,,,,2,,,,,§|START,third-wednesday,3,,,1,,,,yes,§"
                + "|VOLA,third-friday,1,30,,,,,,,§|MSCI,,,,,,,1,,,§|OBND OBN1,last-friday,-1,,,,2,,yes,,§",
            "closures.csv|id,day,closed,clause|OBND,last-monday-may,no-expiry,§"
        );

    // The days of 2015 to 2018 are those of Eurex's own files of listed series and of trades.
    [Theory]
    [InlineData("BOND", "2015-12", "2015-12-08")]
    [InlineData("BOND", "2016-03", "2016-03-08")]
    [InlineData("BOND", "2017-09", "2017-09-07")]
    [InlineData("RATE", "2015-12", "2015-12-14")]
    [InlineData("RATE", "2016-09", "2016-09-19")]
    [InlineData("START", "2026-09", "2026-12-15")]
    [InlineData("VOLA", "2017-08", "2017-08-16")]
    [InlineData("VOLA", "2018-03", "2018-03-21")]
    [InlineData("OBND", "2016-01", "2015-12-23")]
    [InlineData("OBND", "2016-02", "2016-01-22")]
    [InlineData("OBND", "2016-03", "2016-02-19")]
    [InlineData("OBND", "2016-06", "2016-05-26")]
    [InlineData("OBND", "2017-11", "2017-10-27")]
    [InlineData("OBN1", "2016-01", "2015-12-04")]
    [InlineData("OBN1", "2016-02", "2016-01-04")]
    public void The_rule_gives_the_last_trading_day(string id, string month, string expected) =>
        Assert.Equal(Day(expected), layers.On(id, "2015-11-27").LastTradingDay(Month(month)));

    [Theory]
    [InlineData("BOND", "2017-09-07", "2017-09")]
    [InlineData("BOND", "2017-09-11", "2017-09")]
    [InlineData("MSCI", "2017-09-18", "2017-09")]
    [InlineData("OBND", "2017-08-25", "2017-09")]
    [InlineData("START", "2026-09-16", "2026-09")]
    [InlineData("START", "2026-09-15", "2026-06")]
    [InlineData("BOND", "2017-09-08", "2017-09-08")]
    public void A_last_day_or_a_settlement_day_names_its_contract(string id, string date, string expected) =>
        Assert.Equal(Month(expected), layers.On(id, "2017-07-28").FindContract(Month(date))?.Expiry);

    [Fact]
    public void A_contract_named_by_its_settlement_day_ends_on_its_last_trading_day()
    {
        Assert.Equal("pass", layers.Check("2017-09-07 BOND expiry=2017-09-11"));
        Assert.Equal("reject CONTRACT_EXPIRED", layers.Check("2017-09-08 BOND expiry=2017-09-11"));
    }

    [Fact]
    public void A_day_that_moves_expiries_is_still_traded() => Assert.Equal("pass", layers.Check("2016-05-30 OBND"));

    [Theory]
    [InlineData("2015-11-27", 1)]
    [InlineData("2015-11-20", 2)]
    public void The_term_of_a_bond_option_counts_from_its_own_last_days(string day, int expected) =>
        Assert.Equal(expected, layers.On("OBND", day).TermMonths(Month("2016-01")));

    [Fact]
    public void Expiries_parse_and_sort_by_month_and_then_by_day()
    {
        string[] texts = ["2021-01", "20200320", "202003", "2020-03-06", "2019-12"];
        Assert.Equal("2019-12 2020-03 2020-03-06 2020-03-20 2021-01", string.Join(' ', texts.Select(Expiry.Parse).Order()));
        Assert.True(Month("2020-12") < Month("2021-01"));
        Assert.False(Expiry.TryParse("2020-13", out _));
        Assert.Throws<FormatException>(() => Expiry.Parse("March"));
    }

    public void Dispose() => layers.Dispose();
}
