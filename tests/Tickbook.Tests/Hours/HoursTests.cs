namespace Tickbook.Tests;

public sealed class HoursTests : IDisposable
{
    private readonly Layers layers = Layers
        .Alone()
        .Add(
            "2015-01-02",
            "products.csv|id,class,closing_auction_minutes,clause|ASIAN,future,5,§|GUESSED UNBOUNDED NOHOURS,option,,§",
            "hours.csv|id,pre_trading_from,opening_auction_from,continuous_from,continuous_until,"
                + "post_trading_until,off_book_from,"
                + "off_book_until,doubt_minutes,basis,clause"
                + "|ASIAN,00:00 UTC,00:10 UTC,00:15 UTC,22:00,22:10,00:15 UTC,22:00,,,C"
                + "|GUESSED,07:30,,08:50,17:30,20:30,,,120,assumed,C|UNBOUNDED,07:30,,08:50,17:30,20:30,,,,assumed,C",
            "expiries.csv|id,last_time,basis,clause|ASIAN,12:00,,§|NOHOURS,11:00 UTC,,§|GUESSED,13:00,assumed,§",
            "closures.csv|id,day,basis,clause|ASIAN,2018-10-03,,C|GUESSED,10-03,assumed,C|GUESSED,friday-from-06-19,assumed,C"
        );

    [Theory]
    [InlineData("2020-01-15T00:59", "reject MARKET_CLOSED")]
    [InlineData("2020-01-15T01:00", "pass")]
    [InlineData("2020-07-15T01:59", "reject MARKET_CLOSED")]
    [InlineData("2020-07-15T02:00", "pass")]
    [InlineData("2020-03-27T01:30", "pass")]
    [InlineData("2020-03-30T01:30", "reject MARKET_CLOSED")]
    [InlineData("2020-07-15T22:09", "pass")]
    [InlineData("2020-07-15T22:10", "reject MARKET_CLOSED")]
    [InlineData("2018-10-03T10:00", "reject MARKET_CLOSED")]
    public void Asian_hours_start_by_UTC_and_end_by_Frankfurts_clock(string time, string expected) =>
        Assert.Equal(expected, layers.Check($"{time} ASIAN"));

    [Theory]
    [InlineData("2020-01-15T01:09", "reject MARKET_CLOSED")]
    [InlineData("2020-01-15T01:10", "pass")]
    [InlineData("2020-01-15T22:03:32", "pass")]
    [InlineData("2020-01-15T22:05:59", "pass")]
    [InlineData("2020-01-15T22:06", "reject MARKET_CLOSED")]
    public void A_trade_happens_only_in_continuous_trading_and_the_auctions(string time, string expected) =>
        Assert.Equal(expected, layers.Check($"{time} ASIAN kind=trade"));

    [Theory]
    [InlineData("2020-03-20T11:59 ASIAN", "pass")]
    [InlineData("2020-03-20T12:00 ASIAN", "reject CONTRACT_EXPIRED")]
    [InlineData("2020-03-20T12:00:30 ASIAN kind=trade", "pass")]
    [InlineData("2020-03-20T12:30 ASIAN kind=trade", "reject CONTRACT_EXPIRED")]
    [InlineData("2020-03-20T11:59 NOHOURS", "pass")]
    [InlineData("2020-03-20T12:00 NOHOURS", "reject CONTRACT_EXPIRED")]
    [InlineData("2020-03-20T14:00 GUESSED", "warn CONTRACT_EXPIRED")]
    public void A_contract_ends_at_its_last_time(string order, string expected) =>
        Assert.Equal(expected, layers.Check($"{order} expiry=2020-03"));

    [Theory]
    [InlineData("2020-01-15T07:00 GUESSED", "warn MARKET_CLOSED")]
    [InlineData("2020-01-15T03:00 GUESSED", "reject MARKET_CLOSED")]
    [InlineData("2020-01-15T18:00 GUESSED kind=trade", "warn MARKET_CLOSED")]
    [InlineData("2020-01-15T20:00 GUESSED kind=trade", "reject MARKET_CLOSED")]
    [InlineData("2020-01-15T03:00 UNBOUNDED", "warn MARKET_CLOSED")]
    [InlineData("2019-10-03T10:00 GUESSED", "warn MARKET_CLOSED")]
    [InlineData("2019-10-03T03:00 GUESSED", "reject MARKET_CLOSED")]
    [InlineData("2020-10-03T10:00 GUESSED", "reject MARKET_CLOSED")]
    [InlineData("2021-06-25T10:00 GUESSED", "warn MARKET_CLOSED")]
    [InlineData("2021-06-18T10:00 GUESSED", "pass")]
    public void Assumed_hours_and_closures_warn_unless_no_reading_allows_the_time(string order, string expected) =>
        Assert.Equal(expected, layers.Check(order));

    [Fact]
    public void The_phases_of_a_summer_day_show_both_auctions() =>
        Assert.Equal(
            "pre-trading 02:00, auction 02:10, continuous 02:15, auction 22:00, post-trading 22:05, off-book 02:15",
            string.Join(
                ", ",
                layers.On("ASIAN", "2020-07-15").Hours().Phases!.Select(one => $"{one.Phase.Name()} {one.From.Iso()}")
            )
        );

    public void Dispose() => layers.Dispose();
}
