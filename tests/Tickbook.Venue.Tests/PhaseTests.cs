namespace Tickbook.Venue.Tests;

/// <summary>MSTF has pre-trading from 07:30, continuous trading from 08:56, and post-trading from 22:00 to 22:10.</summary>
public sealed class PhaseTests : VenueTests
{
    public PhaseTests() => Series = new Series("MSTF", new Expiry(2020, 3));

    [Fact]
    public void Orders_rest_in_pre_trading_and_uncross_when_continuous_trading_starts()
    {
        At("2019-12-02 07:29:59");
        Assert.Equal(["rejected MARKET_CLOSED"], Buy("a", 5, 151m));
        At("2019-12-02 07:30");
        Assert.Equal(
            ["accepted a", "accepted b", "accepted c"],
            [.. Buy("a", 5, 151m), .. Sell("b", 4, 150m), .. Buy("c", 6, null)]
        );
        Assert.Equal(["accepted d", "cancelled d IMMEDIATE_OR_CANCEL"], Buy("d", 5, 151m, TimeInForce.ImmediateOrCancel));
        Assert.Equal(Time("2019-12-02 08:56"), Venue.NextChange);
        Assert.Equal(
            ["02 08:56 MSTF continuous", "02 08:56 c x b: 4 at 151", "02 08:56 cancelled c MARKET_ORDER"],
            At("2019-12-02 09:00")
        );
    }

    [Fact]
    public void A_day_order_entered_in_post_trading_counts_for_the_next_exchange_day()
    {
        At("2019-12-23 21:59");
        Sell("today", 5, 150m);
        At("2019-12-23 22:05");
        Assert.Equal(["accepted next"], Buy("next", 5, 150m));
        Assert.Equal(
            [
                "23 22:10 expired today VALIDITY_ENDED",
                "23 22:10 MSTF closed",
                "27 07:30 MSTF pre-trading",
                "27 08:56 MSTF continuous",
                "27 22:00 MSTF post-trading",
                "27 22:10 expired next VALIDITY_ENDED",
                "27 22:10 MSTF closed",
            ],
            At("2020-01-10 12:00")
        );
        Assert.Null(Venue.NextChange);
    }

    [Fact]
    public void Orders_end_on_their_date_and_with_their_contract()
    {
        At("2020-03-18 10:00");
        Do(Order("dated", Side.Buy, 1, 150m) with { TimeInForce = TimeInForce.GoodTillDate, Until = new DateOnly(2020, 3, 19) });
        Buy("lasting", 1, 150m, TimeInForce.GoodTillCancelled);
        Assert.Equal(
            ["19 22:10 expired dated VALIDITY_ENDED", "20 14:30 expired lasting CONTRACT_EXPIRED"],
            At("2020-03-23 10:00").Where(line => !line.Contains("MSTF", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Without_known_hours_a_product_trades_all_through_its_exchange_days()
    {
        Venue = new TradingVenue(new FuturesRules().ToRulebook());
        Series = new Series(FuturesRules.Product);
        At("2019-05-24 00:00");
        Sell("a", 2, 5m);
        Assert.Equal(["accepted b", "b x a: 1 at 5"], Buy("b", 1, 5m));
        Assert.Equal(["25 00:00 expired a VALIDITY_ENDED", "25 00:00 ZFUT closed"], At("2019-05-25 12:00"));
        Assert.Equal(["rejected MARKET_CLOSED"], Buy("c", 1, 5m));
    }

    [Fact]
    public void The_hours_follow_summer_time()
    {
        At("2019-10-25 21:00");
        Buy("a", 1, 150m, TimeInForce.GoodTillCancelled);
        var times = Venue.AdvanceTo(Time("2019-10-28 08:00")).Select(happened => happened.Time.ToString("O"));
        Assert.Equal(
            ["2019-10-25T22:00:00.0000000+02:00", "2019-10-25T22:10:00.0000000+02:00", "2019-10-28T07:30:00.0000000+01:00"],
            times
        );
    }

    [Fact]
    public void A_forced_auction_uncrosses_nearest_the_last_price_when_it_is_lifted()
    {
        At("2019-12-02 10:00");
        Sell("a", 1, 152m);
        Buy("b", 1, 152m);
        Assert.Equal(
            ["MSTF auction", "accepted c", "accepted d"],
            [.. Force(Phase.Auction), .. Sell("c", 3, 150m), .. Buy("d", 3, 153m)]
        );
        Assert.Equal(["MSTF continuous", "d x c: 3 at 153"], Force(Phase.Continuous));
    }

    [Fact]
    public void A_halt_takes_only_cancels_and_ends_with_the_day_s_trading()
    {
        At("2019-12-02 10:00");
        Sell("a", 1, 152m);
        Force(Phase.Halt);
        Assert.Equal(["rejected MARKET_CLOSED"], Buy("b", 1, 152m));
        Assert.Equal(["rejected MARKET_CLOSED"], Do(new ModifyOrder(Now, "a", 151m)));
        Assert.Equal(["cancelled a"], Do(new CancelOrder(Now, "a")));
        Assert.Equal(["02 22:00 MSTF post-trading"], At("2019-12-02 22:05"));
        Assert.Equal(["rejected MARKET_CLOSED"], Force(Phase.Halt));
    }
}
