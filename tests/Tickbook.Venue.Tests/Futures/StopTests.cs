namespace Tickbook.Venue.Tests;

public sealed class StopTests : FuturesTests
{
    [Fact]
    public void A_stop_is_hidden_until_a_trade_reaches_it_and_then_takes_the_market()
    {
        Sell("ask", 2, 10.5m);
        Assert.Equal(["accepted a"], Stop("a", Side.Buy, stop: 10.1m, quantity: 3));
        Assert.Empty(Venue.Depth(Series).Bids);
        Assert.Null(Venue.PositionOf("a"));
        Assert.Empty(TradeAt(10.05m));
        Assert.Equal(["triggered a", "a x ask: 2 at 10.5", "cancelled a MARKET_ORDER"], TradeAt(10.1m));
    }

    [Fact]
    public void A_stop_limit_keeps_its_ID_and_gets_a_new_time()
    {
        Stop("a", Side.Sell, stop: 10m, limit: 10.5m);
        Sell("later", 4, 10.5m);
        Assert.Equal(["triggered a"], TradeAt(9.5m));
        Assert.Equal(new QueuePosition(1, 4), Venue.PositionOf("a"));
    }

    [Fact]
    public void Stops_fire_singly_with_buys_and_sells_in_turn_by_stop_price_and_then_age()
    {
        Stop("buy3", Side.Buy, stop: 10m, limit: 1m);
        Stop("buy1", Side.Buy, stop: 9m, limit: 1m);
        Stop("buy2", Side.Buy, stop: 9m, limit: 1m);
        Stop("sell2", Side.Sell, stop: 10m, limit: 20m);
        Stop("sell1", Side.Sell, stop: 11m, limit: 20m);
        Assert.Equal(["buy1", "sell1", "buy2", "sell2", "buy3"], TradeAt(10m).Select(line => line["triggered ".Length..]));
    }

    [Fact]
    public void A_stop_s_own_trade_triggers_the_next()
    {
        Sell("ask1", 1, 10.5m);
        Sell("ask2", 1, 11m);
        Stop("b", Side.Buy, stop: 10.5m);
        Stop("a", Side.Buy, stop: 10m);
        Assert.Equal(["triggered a", "a x ask1: 1 at 10.5", "triggered b", "b x ask2: 1 at 11"], TradeAt(10m));
    }

    [Fact]
    public void A_leg_of_a_synthetic_match_triggers_the_stops_of_its_month()
    {
        Stop("a", Side.Buy, stop: 10m, limit: 5m);
        Sell("jul", Jul, 1, 10m);
        Buy("aug", Aug, 1, 11m);
        Assert.Equal("triggered a", Buy("spread", Spread(Jul, Aug), 1, -1m)[^1]);
    }

    [Fact]
    public void One_cancels_other_rests_at_its_limit_and_its_rest_becomes_a_market_order()
    {
        Do(Order("a", Side.Buy, 5, 9m) with { StopPrice = 10m, IsOneCancelsOther = true });
        Assert.Equal(["accepted b", "b x a: 2 at 9"], Sell("b", 2, 9m));
        Sell("ask", 9, 10.5m);
        Assert.Equal(["triggered a", "a x ask: 3 at 10.5"], TradeAt(10m));
        Assert.Empty(Venue.Depth(Series).Bids);
    }

    [Fact]
    public void One_cancels_other_that_fills_at_its_limit_is_never_triggered()
    {
        Do(Order("a", Side.Buy, 1, 9m) with { StopPrice = 10m, IsOneCancelsOther = true });
        Sell("b", 1, 9m);
        Assert.Empty(TradeAt(10m));
    }

    [Fact]
    public void A_stop_price_lies_on_the_tick_and_beyond_the_best_price_of_its_side()
    {
        Buy("bid", 1, 10m);
        Sell("ask", 1, 11m);
        Assert.Equal(["rejected STOP_PRICE_INVALID"], Stop("a", Side.Buy, stop: 10m));
        Assert.Equal(["rejected STOP_PRICE_INVALID"], Stop("a", Side.Sell, stop: 11m));
        Assert.Equal(["rejected PRICE_OFF_TICK"], Stop("a", Side.Buy, stop: 10.51m));
        Assert.Equal(
            ["rejected STOP_PRICE_INVALID"],
            Do(Order("a", Side.Buy, 1, 10.5m) with { StopPrice = 10.5m, IsOneCancelsOther = true })
        );
        Assert.Equal(["accepted a"], Stop("a", Side.Buy, stop: 10.05m));
    }

    [Fact]
    public void A_waiting_stop_can_be_moved_and_cancelled()
    {
        Stop("a", Side.Buy, stop: 10m);
        Assert.Equal(["modified a, leaves 1"], Do(new ModifyOrder(Now, "a") { StopPrice = 11m }));
        Assert.Empty(TradeAt(10m));
        Assert.Equal(["cancelled a"], Do(new CancelOrder(Now, "a")));
        Assert.Empty(TradeAt(11m));
    }

    [Fact]
    public void Options_and_products_without_the_type_refuse_it()
    {
        Use(new FuturesRules { OrderTypes = "stop" });
        Assert.Equal(["accepted a"], Stop("a", Side.Buy, stop: 10m));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Stop("b", Side.Buy, stop: 10m, limit: 10m));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(new ModifyOrder(Now, "a", Price: 10m)));
        Series = new Series("ASM", new Expiry(2019, 6), 160m, PutCall.Call);
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Stop("c", Side.Buy, stop: 1m));
    }

    [Fact]
    public void The_opening_auction_triggers_stops_and_the_closing_auction_does_not()
    {
        using var folder = new ScratchFolder();
        folder.Write("amendment.toml", "format = 2\ntitle = \"Hours\"\neffective = 2019-02-01\n");
        folder.Write(
            "hours.csv",
            "id,pre_trading_from,opening_auction_from,continuous_from,continuous_until,"
                + "closing_auction_until,post_trading_until,clause\nZFUT,07:30,07:55,08:00,17:30,17:35,18:00,§1"
        );
        Venue = new TradingVenue(new FuturesRules().ToRulebook().With(folder.Root));
        At("2019-06-03 07:50");
        Stop("early", Side.Buy, stop: 10m, limit: 1m);
        Stop("late", Side.Buy, stop: 11m, limit: 1m);
        Sell("a", 1, 10m);
        Buy("b", 1, 10m);
        Assert.Equal(
            [
                "03 07:55 ZFUT auction",
                "03 08:00 ZFUT continuous",
                "03 08:00 b x a: 1 at 10",
                "03 08:00 triggered early",
                "03 17:30 ZFUT auction",
            ],
            At("2019-06-03 17:31")
        );
        Sell("c", 1, 11m);
        Buy("d", 1, 11m);
        Assert.Equal(["03 17:35 d x c: 1 at 11", "03 17:35 ZFUT post-trading"], At("2019-06-03 17:40"));
        Assert.False(Venue.FindOrder("late")!.IsTriggered);
    }

    private string[] Stop(string id, Side side, decimal stop, decimal? limit = null, long quantity = 1) =>
        Do(Order(id, side, quantity, limit) with { StopPrice = stop });
}
