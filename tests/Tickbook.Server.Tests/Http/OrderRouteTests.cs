namespace Tickbook.Server.Tests;

public sealed class OrderRouteTests(SharedVenue shared) : RouteTests(shared)
{
    [Fact]
    public async Task Orders_fill_pro_rata_as_in_the_exchanges_example()
    {
        Assert.Equal("201 a open 20 20", (await Http.Order("a", "buy", 5, 20)).Show("id status quantity leaves"));
        await Http.Order("b", "buy", 5, 20);
        await Http.Order("c", "buy", 5, 50);

        Assert.Equal("201 filled 25 0 5", (await Http.Order("d", "sell", 4.99m, 25)).Show("status filled leaves average_price"));
        Assert.Equal(
            ["c 14 36", "a 6 14", "b 5 15"],
            (await Http.Get("api/trades")).Rows("trades", "contra_id quantity contra_leaves")
        );
        var book = await Http.Get($"api/book?{Api.Book}&queue=true");
        Assert.Equal("200 continuous pro-rata 5", book.Show("phase allocation last"));
        Assert.Equal(["5 65 3"], book.Rows("bids", "price quantity orders"));
        Assert.Equal(
            ["a", "b", "c"],
            book.Json.GetProperty("bids")[0].GetProperty("queue").EnumerateArray().Select(order => order.Show("id"))
        );
    }

    [Fact]
    public async Task A_refusal_names_its_codes_the_clause_and_the_nearest_prices_and_leaves_the_id_free()
    {
        var refused = await Http.Order("a", "buy", 5.03m, 0);

        Assert.Equal(
            "422 PRICE_OFF_TICK,QUANTITY_INVALID 5.00 5.05 §2.6.11 and Annex B",
            refused.Show("codes price_below price_above clause")
        );
        Assert.Equal("application/problem+json", refused.ContentType);
        Assert.Equal(404, (await Http.Get("api/orders/a")).Status);
        Assert.Equal(201, (await Http.Order("a", "buy", 5.05m, 1)).Status);
    }

    [Fact]
    public async Task A_retry_never_trades_twice_not_after_a_change_a_restart_or_a_night()
    {
        await Http.Order("rest", "sell", 5, 100, new { tif = "gtc" });
        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Http.Order("a", "buy", 5, 10)));
        await Http.Send("PATCH", "api/orders/rest", new { quantity = 50 });
        await Http.Post("api/clock", new { time = "2019-05-22T10:00" });
        await Restart();

        Assert.Equal([200, 200, 200, 200, 200, 200, 200, 201], answers.Select(answer => answer.Status).Order());
        Assert.Equal("200 filled", (await Http.Order("a", "buy", 5.00m, 10)).Show("status"));
        Assert.Equal("200 50 40", (await Http.Order("rest", "sell", 5, 100, new { tif = "gtc" })).Show("quantity leaves"));
        Assert.Equal("409 ID_IN_USE", (await Http.Order("a", "buy", 5, 11)).Show("codes"));
        Assert.Equal(409, (await Http.Order("a", "buy", 5, 10, new { account = "x" })).Status);
        Assert.Single((await Http.Get("api/trades")).Rows("trades", "id"));
    }

    [Fact]
    public async Task An_order_is_changed_and_cancelled_by_its_id()
    {
        const string Id = "ä 1?%'\"<b>";
        var path = $"api/orders/{Uri.EscapeDataString(Id)}";
        await Http.Order(Id, "buy", 5, 10);

        Assert.Equal("200 5.05 7", (await Http.Send("PATCH", path, new { price = "5.05", quantity = 7 })).Show("price leaves"));
        Assert.Equal("422 PRICE_OFF_TICK", (await Http.Send("PATCH", path, new { price = 5.06m })).Show("codes"));
        Assert.Equal(400, (await Http.Send("PATCH", path, new { id = "other", quantity = 1 })).Status);
        Assert.Equal("422 QUANTITY_INVALID", (await Http.Send("PATCH", path, new { quantity = 1.5m })).Show("codes"));
        Assert.Equal([$"{Id} 5.05"], (await Http.Get("api/orders?product=asm")).Rows("orders", "id price"));
        Assert.Equal("200 cancelled 7 0", (await Http.Send("DELETE", path)).Show("status quantity leaves"));
        Assert.Equal("422 ORDER_UNKNOWN", (await Http.Send("DELETE", path)).Show("codes"));
        Assert.Equal("404 ORDER_UNKNOWN", (await Http.Send("DELETE", "api/orders/other")).Show("codes"));
        Assert.Empty((await Http.Get("api/orders")).Rows("orders", "id"));
    }

    [Fact]
    public async Task A_block_trade_waits_for_its_counterparty_and_keeps_its_entry_interval_over_a_restart()
    {
        object block = new
        {
            product = "MSTF",
            strike = "",
            put_call = "",
            channel = "tes",
            account = "me",
            counterparty = "you",
            settlement = 150,
            margin = "10%",
        };
        Assert.Equal("422 BLOCK_TOO_SMALL", (await Http.Order("x", "buy", 150, 4, block)).Show("codes"));
        Assert.Equal("201 open", (await Http.Order("x", "buy", 150, 5, block)).Show("status"));
        await Restart();

        Assert.Equal(
            "422 PRICE_OUTSIDE_ENTRY_INTERVAL",
            (await Http.Send("PATCH", "api/orders/x", new { price = 200 })).Show("codes")
        );
        Assert.Equal("422 ORDER_UNKNOWN", (await Http.Post("api/orders/x/confirm", new { account = "third" })).Show("codes"));
        Assert.Equal("200 filled", (await Http.Send("POST", "api/orders/x/confirm")).Show("status"));
        Assert.Equal(["block me you 5"], (await Http.Get("api/trades")).Rows("trades", "event account contra_account quantity"));
    }

    [Fact]
    public async Task A_body_that_cannot_be_taken_is_refused_with_its_cause_and_changes_nothing()
    {
        var order = Api.Body("a", "buy", 5, 10);
        (string Body, int Status, string Cause)[] cases =
        [
            ("{\"id\":", 400, "not JSON"),
            ("[]", 400, "a JSON object"),
            ("", 400, "id is missing"),
            (order.Replace("price", "prize"), 400, "no key 'prize'"),
            (order.Replace("{", "{\"price\":1,"), 400, "price is given twice"),
            (order.Replace(":5,", ":5.0000000000000000000000000000001,"), 400, "price is"),
            (order.Replace(":5,", ":\"5,05\","), 400, "price is '5,05'"),
            (order.Replace(":5,", ":1e400,"), 400, "price is"),
            (order.Replace(":5,", ":[5],"), 400, "a text or a number"),
            (order.Replace("\"a\"", "\"\\ud800\""), 400, "not JSON"),
            (Api.Body("a/b", "buy", 5, 10), 400, "without a slash"),
            (Api.Body(new string('x', 65), "buy", 5, 10), 400, "1 to 64"),
            (Api.Body("a", "buy", 5, 10, new { action = "cancel" }), 400, "action is 'cancel'"),
            (Api.Body("a", "hold", 5, 10), 400, "one of buy, sell"),
            (Api.Body("a", "buy", 5, 10, new { account = "x\u000158=y" }), 400, "control character"),
            (Api.Body("a", "buy", 5, 10, new { expiry = "June" }), 400, "expiry is 'June'"),
            (Api.Body("a", "buy", 5, 10, new { settlement = 5 }), 400, "margin is missing"),
            (Api.Body("a", "buy", 5, 10, new { account = new string('x', Bounds.HttpBodyBytes) }), 413, "too large"),
            (Api.Body("a", "buy", 5, 1.5m), 422, "QUANTITY_INVALID"),
            (Api.Body("a", "buy", 5, 1e20m), 422, "QUANTITY_INVALID"),
            (Api.Body("a", "buy", 1e20m, 1), 422, "ORDER_UNSUPPORTED"),
            (Api.Body("a", "buy", 4.000000001m, 1), 422, "PRICE_OFF_TICK"),
            (Api.Body("a", "buy", 5, 10, new { tif = "fok" }), 422, "ORDER_UNSUPPORTED"),
            (Api.Body("a", "buy", 5, 10, new { product = "NOPE" }), 422, "PRODUCT_UNKNOWN"),
            (Api.Body("a", "buy", 5, 10, new { strike = 171 }), 422, "STRIKE_OFF_GRID"),
        ];
        foreach (var (body, status, cause) in cases)
        {
            var reply = await Http.Post("api/orders", body);
            Assert.Contains(cause, reply.Text);
            Assert.Equal((status, "application/problem+json"), (reply.Status, reply.ContentType));
        }

        Assert.Empty((await Http.Get("api/books")).Rows("books", "product"));
    }
}
