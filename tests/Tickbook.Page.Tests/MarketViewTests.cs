namespace Tickbook.Page.Tests;

[Collection(nameof(Chromium))]
public sealed class MarketViewTests(Chromium chromium)
{
    [BrowserFact]
    public async Task Eurex_own_example_of_pro_rata_is_traded_from_the_ticket_and_shown()
    {
        await using var server = await Served.Start(options => options);
        await using var tab = await chromium.Open("?view=market", server);
        await Expect(tab.View).ToContainTextAsync("No book has an order yet");
        await Expect(tab.View).ToContainTextAsync("Monday, 2019-05-20, Frankfurt 10:0");

        await server.Enter("a", "sell", 5.05m, 20);
        await server.Enter("<b>", "sell", 5.05m, 20);
        await server.Enter("c", "sell", 5.05m, 50);
        await Expect(tab.Panel("Depth").Locator(".sell .size")).ToHaveTextAsync("90");
        await Expect(tab.Panel("Depth").Locator(".bar i")).ToHaveCountAsync(3);

        await tab.Button("Buy at 5.05").ClickAsync();
        await tab.Field("Quantity").FillAsync("25");
        await tab.Button("Buy 25 at 5.05").ClickAsync();
        await Expect(tab.Column("Fills", 1)).ToHaveTextAsync(["c", "a", "<b>"]);
        await Expect(tab.Column("Fills", 2)).ToHaveTextAsync(["50", "20", "20"]);
        await Expect(tab.Column("Fills", 3)).ToHaveTextAsync(["14", "6", "5"]);
        await Expect(tab.Column("Trades", 4)).ToHaveTextAsync(["5", "6", "14"]);
        await Expect(tab.Panel("Trades").GetByRole(AriaRole.Img))
            .ToHaveAccessibleNameAsync("Trade prices from 5.05 to 5.05, last 5.05");
        await Expect(tab.Panel("Depth").Locator(".sell .size")).ToHaveTextAsync("65");
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("25 traded at 5.05");
        await tab.AssertAccessible();
    }

    [BrowserFact]
    public async Task The_ticket_checks_as_you_type_and_an_order_rests_until_it_is_cancelled()
    {
        await using var server = await Served.Start(options => options);
        await using var tab = await chromium.Open("?view=market&product=ASM&expiry=2019-06&strike=170&put_call=C", server);
        await Expect(tab.Field("Strike")).ToHaveValueAsync("170");
        await tab.Field("Quantity").FillAsync("7");
        await tab.Field("Price").FillAsync("5.03");
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("reject 5.03 is off the 0.05 tick");
        await tab.Field("Price").PressAsync("Enter");
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("refused Nothing was entered");

        await tab.Button("Use price 5.00").ClickAsync();
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("No rule forbids it");
        await tab.Button("Buy 7 at 5.00").ClickAsync();
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("7 rest in the book");
        await Expect(tab.Panel("Depth").Locator(".buy .own")).ToHaveCountAsync(1);
        await tab.Button("Cancel page-").ClickAsync();
        await Expect(tab.Panel("Depth")).ToContainTextAsync("The book is empty");
    }

    [BrowserFact]
    public async Task An_order_whose_answer_was_lost_is_not_entered_twice()
    {
        await using var server = await Served.Start(options => options);
        await server.Enter("a", "sell", 5.05m, 20);
        await using var tab = await chromium.Open("?view=market", server);
        await tab.Button("Buy at 5.05").ClickAsync();
        await tab.Field("Quantity").FillAsync("3");
        await tab.Page.RouteAsync(
            url => url.TrimEnd('?').EndsWith("/api/orders", StringComparison.Ordinal),
            async request =>
            {
                await request.FetchAsync();
                await request.AbortAsync();
            },
            new() { Times = 1 }
        );
        await tab.Button("Buy 3 at 5.05").ClickAsync();
        await tab.Button("Try again").ClickAsync();
        await Expect(tab.Panel("Ticket")).ToContainTextAsync("3 traded at 5.05");
        await server.Enter("b", "sell", 5.10m, 1);
        await Expect(tab.Panel("Depth").Locator(".sell .size")).ToHaveTextAsync(["1", "17"]);
    }

    [BrowserFact]
    public async Task The_phase_and_the_clock_can_be_moved_on_but_not_back()
    {
        await using var server = await Served.Start(options => options);
        await server.Enter("a", "sell", 5.05m, 20);
        await using var tab = await chromium.Open("?view=market", server);
        var phase = tab.View.Locator(".headline .badge");
        await Expect(phase).ToHaveTextAsync("continuous");
        await tab.Button("Clock and phase").ClickAsync();
        await tab.Button("Halt").ClickAsync();
        await Expect(phase).ToHaveTextAsync("halt");

        await tab.Field("Move the clock forward to").FillAsync("2019-05-25 09:00");
        await tab.Button("Move").ClickAsync();
        await Expect(tab.View).ToContainTextAsync("Saturday, 2019-05-25");
        await Expect(phase).ToHaveTextAsync("closed");
        await tab.Field("Move the clock forward to").FillAsync("2019-05-24 09:00");
        await tab.Button("Move").ClickAsync();
        await Expect(tab.Alert).ToContainTextAsync("2019-05-25");
    }

    [BrowserFact]
    public async Task A_venue_that_stops_answering_is_shown_so_until_it_is_back()
    {
        await using var tab = chromium.NewTab();
        var fail = await tab.Stall("**/api/clock*");
        await tab.Go("?view=market");
        await Expect(tab.View).ToContainTextAsync("Loading…");
        await fail();
        await Expect(tab.View).ToContainTextAsync("No book has an order yet");
        await Expect(tab.Alert).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task The_demo_opens_on_pro_rata_at_work()
    {
        await using var server = await Served.Start(options => options with { Demo = true, Clock = null });
        await using var tab = await chromium.Open("", server);
        await Expect(tab.Panel("Allocation")).ToContainTextAsync("Pro rata");
        await Expect(tab.Column("Fills", 3).Nth(1)).ToBeVisibleAsync();
        await tab.Panel("Books").GetByText("FESX").ClickAsync();
        await Expect(tab.Panel("Allocation")).ToContainTextAsync("the oldest order");
        await Expect(tab.Field("Product")).ToHaveValueAsync("FESX");
    }
}
