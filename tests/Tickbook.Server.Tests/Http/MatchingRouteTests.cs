using Tickbook.Venue;

namespace Tickbook.Server.Tests;

/// <summary>
/// Spreads, stops, self-match prevention and price protection over HTTP. Each has a restart while its orders wait.
/// </summary>
public sealed class MatchingRouteTests(SharedVenue shared) : RouteTests(shared)
{
    private const string Near = "2019-09";
    private const string Far = "2019-12";
    private const string Spread = "2019-09/2019-12";

    [Fact]
    public async Task A_spread_and_the_far_month_imply_a_bid_and_fill_in_legs()
    {
        // The bids of -2.25 and 17.00 imply one of 14.75, as on 2017-07-28. The direct bid there comes first.
        await Http.Post("api/reset", new { time = "2017-07-28T11:10" });
        await Future("spread", "buy", -2.25m, 25, "2017-08/2017-12", new { product = "FVS", account = "x" });
        await Future("far", "buy", 17, 10, "2017-12", new { product = "FVS" });
        await Future("direct", "buy", 14.75m, 10, "2017-08", new { product = "FVS" });
        var book = await Http.Get("api/book?product=FVS&expiry=2017-08");
        await Future("sell", "sell", 14.75m, 12, "2017-08", new { product = "FVS" });

        Assert.Equal("200 direct", book.Show("path_priority"));
        Assert.Equal(["14.75 10"], book.Rows("bids", "price quantity"));
        Assert.Equal(["14.75 10"], book.Rows("synthetic_bids", "price quantity"));
        Assert.Equal(
            ["2017-08 14.75 10", "2017-08 14.75 2", "2017-12 17 2"],
            (await Http.Get("api/trades")).Rows("trades", "expiry price quantity")
        );
        Assert.Equal(
            ["strategy spread buy -2.25 2 23"],
            (await Http.Get("api/trades?expiry=2017-08/2017-12")).Rows("trades", "event id side price quantity leaves")
        );
        Assert.Equal(["2017-08 2", "2017-12 -2"], (await Http.Get("api/positions?account=x")).Rows("positions", "expiry net"));
    }

    [Fact]
    public async Task A_spread_order_keeps_its_fills_and_its_book_and_is_retried_like_any_other()
    {
        await Future("a", "buy", -0.5m, 10, Spread);
        await Future("b", "sell", -0.5m, 4, Spread);
        await Restart();

        Assert.Equal($"200 {Spread} 4 -0.5", (await Future("a", "buy", -0.5m, 10, Spread)).Show("expiry filled average_price"));
        Assert.Equal(409, (await Future("a", "buy", -0.5m, 10, Near)).Status);
        Assert.Equal("200 -0.5", (await Http.Get($"api/book?product=FGBL&expiry={Spread}")).Show("last"));
        Assert.Equal("200 0", (await Http.Send("DELETE", $"api/orders?expiry={Far}")).Show("cancelled"));
        Assert.Equal("200 a", (await Http.Send("DELETE", $"api/orders?expiry={Spread}")).Show("ids"));
    }

    [Fact]
    public async Task Stops_wait_unseen_and_a_trade_at_their_stop_triggers_them()
    {
        await Future("ask", "sell", 166.02m, 20, Near);
        Assert.Equal("201 stop", (await Future("stop", "buy", null, 2, Near, new { stop = 166.05m })).Show("type"));
        Assert.Equal("201 stop-limit", (await Future("limit", "buy", 166.01m, 3, Near, new { stop = 166.02m })).Show("type"));
        Assert.Equal("201 oco", (await Future("oco", "buy", 165.9m, 4, Near, new { stop = 166.02m, type = "oco" })).Show("type"));
        Assert.Equal("200 166.02", (await Http.Send("PATCH", "api/orders/stop", new { stop = 166.02m })).Show("stop"));
        await Restart();

        Assert.Equal(409, (await Future("stop", "buy", null, 2, Near, new { stop = 166.06m })).Status);
        Assert.Equal(["165.9 4"], (await Http.Get($"api/book?product=FGBL&expiry={Near}")).Rows("bids", "price quantity"));
        await Future("buy", "buy", 166.02m, 1, Near);
        await Restart();
        Assert.Equal(
            ["ask False 7", "stop True 2", "limit True 0", "oco True 4", "buy False 1"],
            (await Http.Get("api/orders?status=all")).Rows("orders", "id triggered filled")
        );
        Assert.Equal(["166.01 3"], (await Http.Get($"api/book?product=FGBL&expiry={Near}")).Rows("bids", "price quantity"));
    }

    [Theory]
    [InlineData("cancel-incoming", "own open 0 10", "other open 0 10", "buy cancelled 0 0")]
    [InlineData("cancel-resting", "own cancelled 0 0", "other filled 10 0", "buy open 10 5")]
    [InlineData("reduce-both", "own cancelled 0 0", "other open 5 5", "buy filled 5 0")]
    public async Task Orders_with_one_self_match_id_do_not_trade(string mode, params string[] expected)
    {
        await Future("own", "sell", 166, 10, Near, new { smp = 7 });
        await Future("other", "sell", 166, 10, Near);
        await Restart();
        var answer = await Future("buy", "buy", 166, 15, Near, new { smp = 7, smp_mode = mode });

        Assert.Equal($"201 7 {mode}", answer.Show("smp smp_mode"));
        Assert.Equal(expected, (await Http.Get("api/orders?status=all")).Rows("orders", "id status filled leaves"));
    }

    [Fact]
    public async Task A_market_order_waits_for_a_price_within_its_range()
    {
        await using var venue = await Start(ServerOptions.UsualVenue with { MarketOrderRanges = [new(0.1m)] });
        await Enter(venue, "ask", "sell", 166.05m, 6);
        Assert.Equal("201 open 0", (await Enter(venue, "market", "buy", null, 10)).Show("status filled"));
        await venue.Restart(options => options with { Venue = options.Venue with { MarketOrderRanges = [new(0.1m)] } });
        await Enter(venue, "bid", "buy", 166, 1);

        Assert.Equal("200 open 6", (await venue.Http.Get("api/orders/market")).Show("status filled"));
    }

    [Fact]
    public async Task A_volatility_interruption_remembers_its_window_and_ends_on_time()
    {
        var interruption = VolatilityInterruption.Parse("0.1/60s,auction=30s");
        var settings = ServerOptions.UsualVenue with { VolatilityInterruptions = [interruption] };
        await using var venue = await Start(settings);
        await Enter(venue, "a", "sell", 166, 1);
        await Enter(venue, "b", "buy", 166, 1);
        await venue.Restart(options => options with { Venue = settings });
        await Enter(venue, "c", "sell", 166.5m, 1);
        Assert.Equal("201 open", (await Enter(venue, "d", "buy", 166.5m, 1)).Show("status"));
        await venue.Restart(options => options with { Venue = settings });
        await venue.Http.Post("api/clock", new { seconds = 29 });
        Assert.Equal("200 auction 166", (await venue.Http.Get($"api/book?product=FGBL&expiry={Near}")).Show("phase last"));
        await venue.Http.Post("api/clock", new { seconds = 1 });

        Assert.Equal("200 continuous 166.5", (await venue.Http.Get($"api/book?product=FGBL&expiry={Near}")).Show("phase last"));
    }

    private static Task<TestVenue> Start(VenueOptions settings) => TestVenue.Start(options => options with { Venue = settings });

    private static Task<HttpReply> Enter(TestVenue venue, string id, string side, decimal? price, long quantity) =>
        venue.Http.Post("api/orders", new { id, product = "FGBL", expiry = Near, side, price, quantity });
}
