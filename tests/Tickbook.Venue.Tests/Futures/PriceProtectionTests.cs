namespace Tickbook.Venue.Tests;

public sealed class PriceProtectionTests : FuturesTests
{
    [Fact]
    public void The_extended_range_of_the_Euro_STOXX_future_is_a_hundredth_of_the_opposite_best_price()
    {
        Now = Time("2022-09-30 10:00");
        Series = new Series("FESX", new Expiry(2022, 12));
        Assert.Equal(["accepted far"], Sell("far", 1, 3400m));
        Assert.Equal(["rejected PRICE_OUTSIDE_RANGE"], Buy("a", 1, 3435m));
        Assert.Equal(["accepted a", "a x far: 1 at 3400"], Buy("a", 1, 3434m));
        Assert.Equal(["accepted b"], Buy("b", 1, 9000m));
    }

    [Fact]
    public void The_extended_range_holds_for_a_new_price_but_not_in_an_auction()
    {
        Use(new FuturesRules { ExtendedRange = 1m });
        Buy("bid", 1, 10m);
        Sell("a", 1, 11m);
        Assert.Equal(["rejected PRICE_OUTSIDE_RANGE"], Do(new ModifyOrder(Now, "a", 8.95m)));
        Force(Phase.Auction);
        Assert.Equal(["modified a, leaves 1"], Do(new ModifyOrder(Now, "a", 8.95m)));
    }

    [Fact]
    public void A_market_order_waits_hidden_for_a_limit_of_its_own_side_and_then_goes_first()
    {
        Use(new VenueOptions { MarketOrderRanges = [new MarketOrderRange(10)] });
        Sell("a", 6, 12510m);
        Sell("b", 3, 12511m);
        Sell("c", 9, 12513m);
        Assert.Equal(["accepted market"], Buy("market", 30, null));
        Assert.Empty(Venue.Depth(Series).Bids);
        Assert.Equal(
            ["accepted limit", "market x a: 6 at 12510", "market x b: 3 at 12511", "market x c: 9 at 12513"],
            Buy("limit", 6, 12518m)
        );
        Assert.Equal((12, 6), (Venue.FindOrder("market")!.Leaves, Venue.FindOrder("limit")!.Leaves));
    }

    [Fact]
    public void A_waiting_market_order_trades_at_the_best_limit_of_its_side()
    {
        Use(new VenueOptions { MarketOrderRanges = [new MarketOrderRange(1)] });
        Series = new Series("ASM", new Expiry(2019, 6), 160m, PutCall.Call);
        TradeAt(4.08m);
        Sell("market", 20, null);
        Sell("a", 20, 3.16m);
        Sell("b", 20, 3.17m);
        Assert.Equal(["accepted c", "c x market: 20 at 3.16"], Buy("c", 20, 4.11m));
    }

    [Fact]
    public void A_market_order_reaches_up_to_the_best_bid_plus_the_product_s_own_range()
    {
        Use(new VenueOptions { MarketOrderRanges = [MarketOrderRange.Parse("zfut=0.5"), MarketOrderRange.Parse("100")] });
        Buy("bid", 1, 10m);
        Sell("in", 1, 10.5m);
        Sell("out", 1, 10.55m);
        Assert.Equal(["accepted a", "a x in: 1 at 10.5"], Buy("a", 2, null));
    }

    [Fact]
    public void A_price_beyond_a_window_starts_an_auction_in_its_contract_and_earlier_fills_stand()
    {
        Interrupt("1/5s,auction=60s");
        Sell("a", 1, 10m);
        Sell("b", 1, 11m);
        Sell("c", 1, 11.05m);
        Assert.Equal(["accepted d", "d x a: 1 at 10", "d x b: 1 at 11", "ZFUT 2019-07 auction"], Buy("d", 5, 12m));
        Assert.Equal(
            [Phase.Auction, Phase.Auction, Phase.Continuous, Phase.Continuous],
            [Venue.PhaseOf(Jul), Venue.PhaseOf(Spread(Jul, Aug)), Venue.PhaseOf(Aug), Venue.PhaseOf("ZFUT")]
        );
        Assert.Equal(Now.AddMinutes(1), Venue.NextChange);
        Assert.Equal(["03 10:01 ZFUT 2019-07 continuous", "03 10:01 d x c: 1 at 12"], At("2019-06-03 10:05"));
    }

    [Fact]
    public void An_interruption_may_take_the_whole_product_and_cancels_an_immediate_order()
    {
        Interrupt("1/5s,product");
        TradeAt(10m);
        Buy("a", 1, 8.95m);
        Assert.Equal(
            ["accepted b", "ZFUT auction", "cancelled b IMMEDIATE_OR_CANCEL"],
            Sell("b", 1, 8m, TimeInForce.ImmediateOrCancel)
        );
        Assert.Equal(Phase.Auction, Venue.PhaseOf(Aug));
        Assert.Equal(["03 10:02 ZFUT continuous"], At("2019-06-03 10:05"));
    }

    [Theory]
    [InlineData(5, 11.5, Phase.Auction)]
    [InlineData(6, 11.5, Phase.Continuous)]
    [InlineData(60, 12.5, Phase.Auction)]
    [InlineData(61, 12.5, Phase.Continuous)]
    public void Each_window_looks_back_for_its_own_time(int seconds, decimal price, Phase expected)
    {
        Interrupt("1/5s,2/60s");
        TradeAt(10m);
        Now = Now.AddSeconds(seconds);
        TradeAt(price);
        Assert.Equal(expected, Venue.PhaseOf(Series));
    }

    [Theory]
    [InlineData("")]
    [InlineData("0/5s")]
    [InlineData("1/5")]
    [InlineData("-1/5s")]
    [InlineData("1/99999999999999999999s")]
    [InlineData("auction=5s")]
    [InlineData("ZFUT=1/5s,auction=0s")]
    [InlineData("1,5")]
    public void A_setting_that_cannot_be_read_is_refused_with_its_form(string text)
    {
        Assert.Contains("10/5s", Assert.Throws<FormatException>(() => VolatilityInterruption.Parse(text)).Message);
        Assert.Contains("=10", Assert.Throws<FormatException>(() => MarketOrderRange.Parse(text)).Message);
    }

    [Fact]
    public void A_setting_for_an_unknown_product_or_without_a_size_is_refused()
    {
        Assert.Contains("NOPE", Assert.Throws<ArgumentException>(() => Interrupt("NOPE=1/5s")).Message);
        Assert.Throws<ArgumentException>(() => Use(new VenueOptions { MarketOrderRanges = [new MarketOrderRange(0)] }));
    }

    private void Interrupt(string setting) =>
        Use(new VenueOptions { VolatilityInterruptions = [VolatilityInterruption.Parse(setting)] });
}
