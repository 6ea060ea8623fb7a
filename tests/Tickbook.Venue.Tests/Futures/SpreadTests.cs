namespace Tickbook.Venue.Tests;

public sealed class SpreadTests : FuturesTests
{
    [Fact]
    public void The_real_trade_of_2017_07_28_is_one_of_25_in_each_of_three_books()
    {
        var (august, december) = UseVstoxx(null);
        Buy("spread", Spread(august, december), 25, -2.25m);
        Buy("dec", december, 25, 17.00m);
        var rows = Venue.Execute(new NewOrder(Now, "aug", august, Side.Sell, 14.75m, 25)).Select(EventRow.Of).Skip(1);
        Assert.Equal(
            [
                ("trade", "2017-08", "aug", Side.Sell, "spread", 14.75m, 25, 0, 1),
                ("trade", "2017-12", "dec", Side.Buy, "spread", 17.00m, 25, 0, 2),
                ("strategy", "2017-08/2017-12", "spread", Side.Buy, null, -2.25m, 25, 0, 3),
            ],
            rows.Select(r => (r.Event, r.Series?.ExpiryText, r.Id, r.Side, r.ContraId, r.Price, r.Quantity, r.Leaves, r.TradeId))
        );
        Assert.Equal([14.75m, -2.25m, 17.00m], Venue.Books().Select(series => Venue.Depth(series).LastPrice));
    }

    [Theory]
    [InlineData(null, 10, 2)]
    [InlineData(PathPriority.Direct, 10, 2)]
    [InlineData(PathPriority.Synthetic, 2, 10)]
    [InlineData(PathPriority.ProRata, 6, 6)]
    public void The_path_priority_breaks_a_tie_in_price(PathPriority? priority, long direct, long synthetic)
    {
        var (august, december) = UseVstoxx(priority);
        Buy("spread", Spread(august, december), 25, -2.25m);
        Buy("dec", december, 10, 17.00m);
        Buy("direct", august, 10, 14.75m);
        var depth = Venue.Depth(august);
        Assert.Equal((new BookLevel(14.75m, 10, 1), new BookLevel(14.75m, 10, 0)), (depth.Bids.Single(), depth.SyntheticBid));
        Sell("sale", august, 12, 14.75m);
        Assert.Equal((direct, synthetic), (Venue.FindOrder("direct")!.Filled, Venue.FindOrder("spread")!.Filled));
    }

    [Fact]
    public void A_better_price_comes_before_the_path_priority()
    {
        Buy("direct", Jul, 5, 10m);
        Buy("spread", Spread(Jul, Aug), 5, -0.95m);
        Buy("aug", Aug, 5, 11m);
        Assert.Equal(
            [
                "accepted a",
                "a x spread: 5 at 10.05",
                "aug x spread: 5 at 11",
                "strategy spread: 5 at -0.95",
                "a x direct: 1 at 10",
            ],
            Sell("a", Jul, 6, 10m)
        );
    }

    [Fact]
    public void A_spread_fills_against_two_months_and_gets_the_better_price()
    {
        Sell("jul", Jul, 5, 10m);
        Buy("aug", Aug, 3, 11m);
        Assert.Equal(new BookLevel(-1m, 3, 0), Venue.Depth(Spread(Jul, Aug)).SyntheticAsk);
        Assert.Equal(
            ["accepted a", "a x jul: 3 at 10", "a x aug: 3 at 11", "strategy a: 3 at -1"],
            Buy("a", Spread(Jul, Aug), 4, 0m)
        );
        Assert.Equal((-1m, 1), (Venue.FindOrder("a")!.AveragePrice, Venue.FindOrder("a")!.Leaves));
    }

    // The Functional Reference ranks (1) +A/B +B/C +C, (2) +A/D -C/D +C and (3) +A/C +C/D +D. Here each of them costs 10.
    [Theory]
    [InlineData("a/d -c/d c a/b b/c")]
    [InlineData("a/c c/d d a/b b/c c")]
    public void Like_paths_rank_as_in_Eurex_s_example(string resting)
    {
        Use(new VenueOptions { PathPriority = PathPriority.Synthetic });
        Dictionary<string, (Series Series, decimal Price)> books = new()
        {
            ["a/b"] = (Spread(Jul, Aug), -1m),
            ["b/c"] = (Spread(Aug, Sep), -1m),
            ["a/c"] = (Spread(Jul, Sep), -2m),
            ["a/d"] = (Spread(Jul, Oct), -3m),
            ["c/d"] = (Spread(Sep, Oct), -1m),
            ["c"] = (Sep, 12m),
            ["d"] = (Oct, 13m),
        };
        foreach (var id in resting.Split(' '))
        {
            var (series, price) = books[id.TrimStart('-')];
            Assert.Single(id[0] == '-' ? Buy(id, series, 1, price) : Sell(id, series, 1, price));
        }

        Assert.Equal("buy x a/b: 1 at 10", Buy("buy", Jul, 1, 10m)[1]);
    }

    [Fact]
    public void Two_orders_of_one_spread_take_their_leg_prices_from_the_near_month_and_set_none()
    {
        TradeAt(10m);
        Sell("a", Spread(Jul, Aug), 5, -0.5m);
        Assert.Equal(
            ["accepted b", "b x a: 2 at 10", "b x a: 2 at 10.5", "strategy b x a: 2 at -0.5"],
            Buy("b", Spread(Jul, Aug), 2, 0m)
        );
        Assert.Equal((null, -0.5m), (Venue.Depth(Aug).LastPrice, Venue.Depth(Spread(Jul, Aug)).LastPrice));
    }

    [Fact]
    public void Without_any_market_price_the_lower_leg_trades_at_one_tick()
    {
        Sell("a", Spread(Jul, Aug), 1, -0.5m);
        Assert.Equal(["b x a: 1 at 0.05", "b x a: 1 at 0.55"], Buy("b", Spread(Jul, Aug), 1, 0m)[1..3]);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void Three_spreads_match_where_the_product_allows_it(bool linksSpreads, long filled)
    {
        Use(new FuturesRules { LinksSpreads = linksSpreads });
        Sell("a", Spread(Jul, Aug), 1, -1m);
        Sell("b", Spread(Aug, Sep), 1, 0.25m);
        Buy("c", Spread(Jul, Sep), 1, -0.75m);
        Assert.All(["a", "b", "c"], id => Assert.Equal(filled, Venue.FindOrder(id)!.Filled));
    }

    [Fact]
    public void Whether_a_product_is_linked_follows_the_day()
    {
        var unlinked = new FuturesRules { IsLinked = false }.ToRulebook();
        Venue = new TradingVenue(new FuturesRules().ToRulebook(unlinked, effective: "2019-06-04"));
        Sell("jul", 1, 10m, TimeInForce.GoodTillCancelled);
        Series = Aug;
        Buy("aug", 1, 11m, TimeInForce.GoodTillCancelled);
        Series = Spread(Jul, Aug);
        Assert.Equal(["accepted a"], Buy("a", 1, -1m, TimeInForce.GoodTillCancelled));
        Assert.Null(Venue.Depth(Series).SyntheticAsk);
        Assert.Equal("04 00:00 strategy a: 1 at -1", At("2019-06-04 10:00")[^1]);
    }

    [Fact]
    public void A_finer_spread_tick_is_held_to_and_leaves_the_books_unlinked()
    {
        Use(new FuturesRules { SpreadTick = 0.01m });
        Sell("jul", Jul, 1, 10m);
        Buy("aug", Aug, 1, 11m);
        Assert.Equal(["accepted a"], Buy("a", Spread(Jul, Aug), 1, -0.99m));
        Assert.Equal(["rejected PRICE_OFF_TICK"], Buy("b", Spread(Jul, Aug), 1, -0.995m));
    }

    [Fact]
    public void Spreads_sit_out_an_auction_and_then_arrive_oldest_first()
    {
        Force(Phase.Auction);
        Buy("a", Spread(Jul, Aug), 1, -0.5m);
        Sell("b", Spread(Jul, Aug), 1, -1m);
        Sell("c", Jul, 1, 10m);
        Buy("d", Jul, 1, 10m);
        Assert.Equal(
            ["ZFUT continuous", "d x c: 1 at 10", "b x a: 1 at 10", "b x a: 1 at 10.5", "strategy b x a: 1 at -0.5"],
            Force(Phase.Continuous)
        );
    }

    [Fact]
    public void A_spread_ends_with_its_near_month()
    {
        Series = Spread(Jul, Aug);
        Buy("a", 1, 0m, TimeInForce.GoodTillCancelled);
        Assert.Contains("20 00:00 expired a CONTRACT_EXPIRED", At("2019-07-22 10:00"));
    }

    [Fact]
    public void No_month_trades_at_zero_or_below()
    {
        Buy("spread", Spread(Jul, Aug), 1, -11m);
        Buy("aug", Aug, 1, 11m);
        Assert.Null(Venue.Depth(Jul).SyntheticBid);
        Assert.Equal(["accepted a", "cancelled a MARKET_ORDER"], Sell("a", Jul, 1, null));
    }

    [Fact]
    public void What_is_no_calendar_spread_of_futures_is_refused()
    {
        var order = new NewOrder(Now, "a", Spread(Jul, Aug), Side.Buy, 0m, 1);
        Assert.Equal(["rejected SERIES_INVALID"], Do(order with { Series = Spread(Aug, Jul) }));
        Assert.Equal(["rejected SERIES_INVALID"], Do(order with { Series = Spread(Jul, Jul) }));
        Assert.Equal(["rejected SERIES_INVALID"], Do(order with { Series = order.Series with { Expiry = null } }));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(order with { Price = null }));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(order with { StopPrice = 1m }));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(order with { Channel = Channel.Tes }));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(order with { Series = order.Series with { Product = "ASM" } }));
    }

    private (Series August, Series December) UseVstoxx(PathPriority? priority)
    {
        Venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { PathPriority = priority });
        Now = new DateTimeOffset(2017, 7, 28, 9, 10, 0, TimeSpan.Zero);
        return (new Series("FVS", new Expiry(2017, 8)), new Series("FVS", new Expiry(2017, 12)));
    }
}
