namespace Tickbook.Server.Tests;

public sealed class ControlRouteTests(SharedVenue shared) : RouteTests(shared)
{
    [Fact]
    public async Task A_paused_clock_moves_only_when_it_is_told_to_and_stays_paused_over_a_restart()
    {
        Assert.Equal(
            "200 2019-05-20T10:00:00+02:00 True",
            (await Http.Post("api/clock", new { paused = true })).Show("time paused")
        );
        Venue.RealTime.Advance(TimeSpan.FromHours(1));
        Assert.Equal(
            "200 2019-05-20T10:00:05+02:00 True",
            (await Http.Post("api/clock", new { seconds = 5 })).Show("time paused")
        );
        await Restart();
        Venue.RealTime.Advance(TimeSpan.FromHours(1));
        Assert.Equal(
            "200 2019-05-20T10:00:05+02:00 False",
            (await Http.Post("api/clock", new { paused = false })).Show("time paused")
        );
        Venue.RealTime.Advance(TimeSpan.FromSeconds(2));

        Assert.Equal("200 2019-05-20T10:00:07+02:00", (await Http.Get("api/clock")).Show("time"));
        Assert.Equal(400, (await Http.Post("api/clock", new { paused = "soon" })).Status);
    }

    [Fact]
    public async Task A_reset_leaves_what_a_fresh_start_would_and_ends_the_streams()
    {
        await Http.Order("a", "buy", 5, 10, new { tif = "gtc", account = "x" });
        await Http.Order("b", "sell", 5, 4);
        await Http.Post("api/clock", new { time = "2019-05-22T10:00" });
        await Http.Post("api/phases", new { product = "ASM", phase = "halt" });
        Assert.NotEmpty((await Http.Get("api/positions")).Rows("positions", "net"));
        var stream = await Http.Events();

        Assert.Equal("200 2019-05-20T10:00:00+02:00", (await Http.Send("POST", "api/reset")).Show("time"));
        Assert.Empty(await stream.ToListAsync());
        Assert.Empty((await Http.Get("api/orders?status=all")).Rows("orders", "id"));
        Assert.Empty((await Http.Get("api/trades")).Rows("trades", "id"));
        Assert.Empty((await Http.Get("api/books")).Rows("books", "last"));
        Assert.Empty((await Http.Get("api/positions")).Rows("positions", "net"));
        Assert.Equal("201 1 open", (await Http.Order("a", "sell", 5, 1)).Show("number status"));
        Assert.Equal("1 accepted a", (await (await Http.Events("after=0")).FirstAsync()).Show("seq event id"));
    }

    [Fact]
    public async Task A_reset_can_set_an_earlier_time() =>
        Assert.Equal(
            "200 2018-01-19T10:00:00+01:00 True",
            (await Http.Post("api/reset", new { time = "2018-01-19T10:00", paused = true })).Show("time paused")
        );

    [Fact]
    public async Task A_kept_journal_is_never_reset()
    {
        await using var kept = await TestVenue.Start();
        await kept.Http.Order("a", "buy", 5, 10);

        Assert.Equal(409, (await kept.Http.Send("POST", "api/reset")).Status);
        Assert.Equal("200 open", (await kept.Http.Get("api/orders/a")).Show("status"));
    }
}
