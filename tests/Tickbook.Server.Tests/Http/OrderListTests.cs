using static Tickbook.Testing.FixText;

namespace Tickbook.Server.Tests;

/// <summary>What a test suite uses to reconcile its orders, and to clean up between two tests.</summary>
public sealed class OrderListTests(SharedVenue shared) : RouteTests(shared)
{
    [Theory]
    [InlineData("", "a,b,c,d")]
    [InlineData("account=x", "a,c")]
    [InlineData("product=mstf", "c,d")]
    [InlineData("product=ASM&strike=180.0&put_call=C", "b")]
    [InlineData("expiry=2019-09", "d")]
    [InlineData("product=MSTF&expiry=2019-09-20", "d")]
    [InlineData("account=x&product=MSTF", "c")]
    [InlineData("account=nobody", "")]
    public async Task All_open_orders_that_match_are_listed_and_cancelled(string filter, string ids)
    {
        await EnterFour();

        Assert.Equal(ids, string.Join(',', (await Http.Get($"api/orders?{filter}")).Rows("orders", "id")));
        var cancelled = await Http.Send("DELETE", $"api/orders?{filter}");
        string[] expected = ids.Split(',', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal($"200 {expected.Length} {ids}", cancelled.Show("cancelled ids"));
        Assert.Equal(expected, (await Http.Get("api/orders?status=cancelled")).Rows("orders", "id"));
        Assert.Equal(4 - expected.Length, (await Http.Get("api/orders")).Rows("orders", "id").Length);
    }

    [Theory]
    [InlineData("api/orders/", null, "id is missing")]
    [InlineData("api/orders?account=", null, "account is empty")]
    [InlineData("api/orders?acount=x", null, "no parameter 'acount'")]
    [InlineData("api/orders?account=x&account=y", null, "more than once")]
    [InlineData("api/orders", """{"account": "x"}""", "no key 'account'")]
    public async Task A_slip_in_the_filter_cancels_nothing(string path, string? body, string cause)
    {
        await EnterFour();
        var refused = await Http.Send("DELETE", path, body);

        Assert.Equal(400, refused.Status);
        Assert.Contains(cause, refused.Json.Show("detail"));
        Assert.Equal(4, (await Http.Get("api/orders")).Rows("orders", "id").Length);
    }

    [Fact]
    public async Task A_FIX_order_can_be_read_and_goes_with_all_orders_but_cannot_be_changed_alone()
    {
        using var client = await Venue.LogOn("A", "|141=Y");
        await client.Ask(Order("x/1", 1, 5, 10, "|1=fund"), "8|150=0");
        await Http.Order("A%2Fx%2F1", "buy", 4, 1);

        Assert.Equal(
            "200 A/x/1 A x/1 fund",
            (await Http.Get("api/orders/A%2Fx%2f1")).Show("id account client_id client_account")
        );
        Assert.Equal("200 A%2Fx%2F1", (await Http.Get("api/orders/A%252Fx%252F1")).Show("id"));
        Assert.Equal(404, (await Http.Send("DELETE", "api/orders/A%2Fy")).Status);
        foreach (var method in (string[])["DELETE", "PATCH"])
        {
            var refused = await Http.Send(method, "api/orders/A%2Fx%2F1", new { quantity = 1 });
            Assert.Equal(409, refused.Status);
            Assert.Contains("came over FIX", refused.Text);
        }

        Assert.Equal("200 A/x/1", (await Http.Send("DELETE", "api/orders?account=A")).Show("ids"));
        await client.Expect("8|11=x/1|150=4|151=0");
    }

    [Fact]
    public async Task Ended_orders_are_listed_by_status_and_by_page()
    {
        await Http.Order("filled", "buy", 5, 1);
        await Http.Order("cancelled", "sell", 5, 2, new { tif = "ioc" });
        await Http.Order("expired", "buy", 4, 1);
        await Http.Order("open", "buy", 4, 1, new { tif = "gtc" });
        await Http.Post("api/clock", new { time = "2019-05-21T10:00" });

        foreach (var status in (string[])["filled", "cancelled", "expired", "open"])
        {
            Assert.Equal([status], (await Http.Get($"api/orders?status={status}")).Rows("orders", "id"));
        }

        Assert.Equal(["filled", "cancelled", "expired"], (await Http.Get("api/orders?status=ended")).Rows("orders", "id"));
        var first = await Http.Get("api/orders?status=all&order=desc&limit=3");
        var second = await Http.Get($"api/orders?status=all&order=desc&after={first.Json.Show("next")}");
        Assert.Equal(["open", "expired", "cancelled", "filled"], first.Rows("orders", "id").Concat(second.Rows("orders", "id")));
        Assert.Equal(400, (await Http.Get("api/orders?status=done")).Status);
    }

    [Fact]
    public async Task Trades_and_events_are_found_by_the_account_of_either_side()
    {
        await Http.Order("a", "sell", 5, 10, new { account = "x" });
        await Http.Order("b", "buy", 5, 1, new { account = "y" });
        await Http.Order("c", "buy", 5, 2, new { account = "z" });
        await Http.Send("PATCH", "api/orders/a", new { price = 5.03m });

        Assert.Equal(["b", "c"], (await Http.Get("api/trades?account=x")).Rows("trades", "id"));
        Assert.Equal(["c"], (await Http.Get("api/trades?account=z&product=ASM")).Rows("trades", "id"));
        Assert.Equal(
            ["accepted a", "trade b", "trade c", "rejected a"],
            await (await Http.Events("after=0&account=x")).Take(4).Select(e => e.Show("event id")).ToListAsync()
        );
    }

    [Fact]
    public async Task Positions_sum_each_accounts_trades_and_block_trades()
    {
        const string Keys = "account product bought sold net average_buy_price average_sell_price";
        await Http.Order("a", "sell", 4, 1, new { account = "x" });
        await Http.Order("b", "sell", 5, 2, new { account = "x" });
        await Http.Order("c", "buy", 5, 3, new { account = "y" });
        Assert.Equal(["y ASM 3 0 3 4.66666667 -"], (await Http.Get("api/positions?account=y")).Rows("positions", Keys));

        await Http.Order("d", "sell", 6, 1, new { account = "y" });
        await Http.Order("e", "buy", 6, 1, new { account = "x" });
        await Future(
            "block",
            "sell",
            150,
            5,
            "2019-06",
            new { product = "MSTF", channel = "tes", account = "x", counterparty = "y" }
        );
        Assert.Equal(["block"], (await Http.Get("api/orders?counterparty=y")).Rows("orders", "id"));
        await Http.Send("POST", "api/orders/block/confirm");

        Assert.Equal(
            ["x ASM 1 3 -2 6 4.66666667", "x MSTF 0 5 -5 - 150", "y ASM 3 1 2 4.66666667 6", "y MSTF 5 0 5 150 -"],
            (await Http.Get("api/positions")).Rows("positions", Keys)
        );
    }

    private async Task EnterFour()
    {
        await Http.Order("a", "buy", 5, 1, new { account = "x" });
        await Http.Order("b", "buy", 5, 1, new { account = "y", strike = 180 });
        await Future("c", "buy", 150, 1, "2019-06", new { product = "MSTF", account = "x" });
        await Future("d", "buy", 150, 1, "2019-09", new { product = "MSTF" });
    }
}
