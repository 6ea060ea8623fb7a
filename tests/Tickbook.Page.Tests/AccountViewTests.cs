namespace Tickbook.Page.Tests;

/// <summary>The Market view's own orders, fills, position and block trades.</summary>
[Collection(nameof(Chromium))]
public sealed class AccountViewTests(Chromium chromium)
{
    private const string Call = "?view=market&product=ASM&expiry=2019-06&strike=170&put_call=C";

    [BrowserFact]
    public async Task Own_orders_are_amended_filled_and_cancelled_together()
    {
        await using var server = await Served.Start(options => options);
        await using var tab = await chromium.Open(Call, server);
        await Send(tab, "buy", "7", "4.80");
        await Send(tab, "buy", "3", "4.70");
        await Expect(tab.Column("Your open orders", 2)).ToHaveTextAsync(["buy 7 at 4.8", "buy 3 at 4.7"]);

        await tab.Button("Amend page-").First.ClickAsync();
        await tab.Field("New total").FillAsync("9");
        await tab.Field("New price").FillAsync("4,85");
        await tab.Button("Save").ClickAsync();
        await Expect(tab.Panel("Your open orders")).ToContainTextAsync("buy 9 at 4.85");

        await server.Enter("other", "sell", 4.85m, 4);
        await Expect(tab.Column("Your fills", 3)).ToHaveTextAsync(["buy"]);
        await Expect(tab.Column("Your position", 4)).ToHaveTextAsync(["4"]);
        await tab.AssertAccessible();

        await server.Enter("stays", "sell", 4.95m, 1);
        await tab.Button("Cancel all").ClickAsync();
        await Expect(tab.Panel("Your open orders")).ToContainTextAsync("None.");
        await Expect(tab.Panel("Depth").Locator(".size")).ToHaveTextAsync(["1"]);
    }

    [BrowserFact]
    public async Task The_ticket_reads_a_decimal_comma_and_asks_about_one_that_may_group_thousands()
    {
        await using var server = await Served.Start(options => options);
        await using var tab = await chromium.Open(Call, server);
        await Expect(tab.Field("Strike")).ToHaveValueAsync("170");
        await tab.Field("Price").FillAsync("1,000");
        await tab.Field("Quantity").FillAsync("2");
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("The price 1,000 may mean 1000 or 1.");
        await tab.Field("Price").PressAsync("Enter");
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("Nothing was sent");

        await tab.Field("Price").FillAsync("4,80");
        await tab.Field("Quantity").FillAsync("1.000");
        await tab.Button("Use quantity 1000").ClickAsync();
        await tab.Button("Buy 1000 at 4.80").ClickAsync();
        await Expect(tab.Column("Your open orders", 2)).ToHaveTextAsync(["buy 1,000 at 4.8"]);
    }

    [BrowserFact]
    public async Task A_block_trade_waits_until_it_is_confirmed_for_its_counterparty()
    {
        await using var server = await Served.Start(options => options);
        await using var tab = await chromium.Open(Call, server);
        await tab.Field("Type").SelectOptionAsync("tes");
        await tab.Field("Counterparty").FillAsync("<bank>");
        await Send(tab, "sell", "5000", "5.03");
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("5,000 wait for <bank> to confirm");
        await Expect(tab.Column("Block trades", 3)).ToHaveTextAsync(["page and <bank>"]);

        await tab.Button("Confirm page-").ClickAsync();
        await Expect(tab.Column("Your fills", 3)).ToHaveTextAsync(["sell block"]);
        await Expect(tab.Column("Your position", 4)).ToHaveTextAsync(["-5,000"]);
        await Expect(tab.Panel("Block trades")).ToContainTextAsync("None is waiting");
    }

    [BrowserFact]
    public async Task A_spread_shows_synthetic_depth_and_fills_against_two_months()
    {
        await using var server = await Served.Start(options => options);
        await server.EnterFuture("near", "FGBL", "2019-06", "sell", 167.00m, 10);
        await server.EnterFuture("far", "FGBL", "2019-09", "buy", 169.25m, 6);
        await using var tab = await chromium.Open("?view=market&product=FGBL&expiry=2019-06/2019-09", server);
        await Expect(tab.Panel("Depth").Locator(".sell .size")).ToHaveTextAsync("+6");

        await tab.Button("Buy at -2.25").ClickAsync();
        await tab.Field("Quantity").FillAsync("4");
        await tab.Button("Buy 4 at -2.25").ClickAsync();
        await Expect(tab.Panel("Legs")).ToContainTextAsync("bought 4 at -2.25 against other books");
        await Expect(tab.Column("Legs", 3)).ToHaveTextAsync(["167.00", "169.25"]);
        await Expect(tab.Column("Legs", 5)).ToHaveTextAsync(["near", "far"]);
        await Expect(tab.Column("Your position", 4)).ToHaveTextAsync(["4", "-4"]);
        await tab.AssertAccessible();
    }

    [BrowserFact]
    public async Task A_stop_order_waits_for_a_trade_at_its_stop_price()
    {
        await using var server = await Served.Start(options => options);
        await server.EnterFuture("ask", "FGBL", "2019-06", "sell", 167.05m, 10);
        await using var tab = await chromium.Open("?view=market", server);
        await tab.Field("Type").SelectOptionAsync("stop");
        await tab.Field("Stop price").FillAsync("167.05");
        await Send(tab, "buy", "2", "167.10");
        await Expect(tab.Column("Your open orders", 2)).ToHaveTextAsync(["buy 2 at 167.1, stop 167.05"]);

        await server.EnterFuture("bid", "FGBL", "2019-06", "buy", 167.05m, 1);
        await Expect(tab.Column("Your fills", 4)).ToHaveTextAsync(["167.05"]);
    }

    private static async Task Send(Tab tab, string side, string quantity, string price)
    {
        await Expect(tab.Field("Product")).Not.ToHaveValueAsync("");
        await tab.Field("Side").SelectOptionAsync(side);
        await tab.Field("Quantity").FillAsync(quantity);
        await tab.Field("Price").FillAsync(price);
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Field("Price").PressAsync("Enter"),
            response => response.Request.Method == "POST" && response.Url.Contains("/api/orders", StringComparison.Ordinal)
        );
    }
}
