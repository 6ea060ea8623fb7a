namespace Tickbook.Tests;

public sealed class SeriesAndStrategyTests : IDisposable
{
    private readonly Layers layers = Layers
        .Alone()
        .Add(
            "2015-01-02",
            "products.csv|id,class,max_spread_quantity,block_tes,clause|FUT,future,100,50,§|PLAIN,future,,,§|OPT,option,,50,§",
            "ticks.csv|id,channel,instrument,from,tick,clause|FUT PLAIN,,,,1,§|FUT,,spread,,0.25,§|FUT,tes,,,0.1,§"
                + "|OPT,,,0,0.1,§|OPT,,,25,0.5,§|OPT,,spread,,outright,§",
            "cycles.csv|id,cycle,clause|FUT PLAIN,3q,§|OPT,3m,§",
            "hours.csv|id,pre_trading_from,continuous_from,continuous_until,post_trading_until,off_book_from,"
                + "off_book_until,clause"
                + "|FUT PLAIN OPT,07:30,08:00,17:30,20:00,08:00,19:00,C"
        );

    [Theory]
    [InlineData("FUT strike=3000", "reject SERIES_INVALID")]
    [InlineData("FUT right=call", "reject SERIES_INVALID")]
    [InlineData("OPT strike=0", "reject SERIES_INVALID")]
    [InlineData("OPT strike=-50 expiry=2017-09", "reject SERIES_INVALID")]
    [InlineData("FUT expiry=2017-12 far=2017-09", "reject SERIES_INVALID")]
    [InlineData("FUT expiry=2017-09 far=2017-09-15", "reject SERIES_INVALID")]
    [InlineData("OPT", "pass")]
    [InlineData("OPT right=put", "pass")]
    public void A_series_that_cannot_exist_is_rejected(string order, string expected) => Assert.Equal(expected, Check(order));

    [Theory]
    [InlineData("FUT expiry=2017-09 far=2017-12 price=-2.25", "pass")]
    [InlineData("FUT expiry=2017-09 far=2017-12 price=0", "pass")]
    [InlineData("FUT expiry=2017-09 far=2017-12 price=-2.3", "reject PRICE_OFF_TICK")]
    [InlineData("FUT expiry=2017-09 far=2017-12 price=-2.3 by=tes", "pass / entry-interval")]
    [InlineData("FUT expiry=2017-09 far=2017-11", "reject NO_SUCH_EXPIRY")]
    [InlineData("FUT expiry=2017-09 far=2018-06", "reject TERM_TOO_LONG")]
    [InlineData("FUT expiry=2017-06 far=2017-09", "reject CONTRACT_EXPIRED")]
    [InlineData("FUT expiry=2017-09 far=2017-12 quantity=101", "reject QUANTITY_INVALID")]
    [InlineData("FUT expiry=2017-09 far=2017-12 quantity=49 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData("PLAIN expiry=2017-09 far=2017-12 price=-2", "pass / ladder")]
    [InlineData("PLAIN expiry=2017-09 far=2017-12 price=-2.5", "unknown TICK_UNKNOWN")]
    public void A_calendar_spread_has_two_listed_months_and_a_tick_of_its_own(string order, string expected) =>
        Assert.Equal(expected, Check(order));

    [Theory]
    [InlineData("OPT strategy=yes price=30.1", "pass / legs")]
    [InlineData("OPT strategy=yes price=-0.3", "pass / legs")]
    [InlineData("OPT strategy=yes price=30.15", "reject PRICE_OFF_TICK / legs")]
    [InlineData("OPT strategy=yes quantity=1 by=tes", "pass / block-size legs")]
    [InlineData("FUT strategy=yes price=0.125", "unknown STRATEGY_UNSUPPORTED / legs")]
    public void A_strategy_is_held_to_its_tick_and_its_legs_stay_unchecked(string order, string expected) =>
        Assert.Equal(expected, Check(order));

    [Fact]
    public void A_strategy_is_held_to_the_hours() =>
        Assert.Equal("reject MARKET_CLOSED", layers.Check("2017-07-28T03:00 OPT strategy=yes price=1"));

    [Theory]
    [InlineData("-2.3", "-2.50", "-2.25")]
    [InlineData("-0.1", "-0.25", "0.00")]
    [InlineData("0.3", "0.25", "0.50")]
    public void The_nearest_prices_of_a_spread_have_any_sign(string price, string below, string above)
    {
        var verdict = layers.Rulebook.Check(Order($"2017-07-28 FUT expiry=2017-09 far=2017-12 price={price}"));
        Assert.Equal((below, above), (verdict.PriceBelow?.Text(), verdict.PriceAbove?.Text()));
    }

    public void Dispose() => layers.Dispose();

    private string Check(string order) => layers.CheckInFull($"2017-07-28T10:00 {order}");
}
