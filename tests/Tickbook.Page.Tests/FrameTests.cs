namespace Tickbook.Page.Tests;

[Collection(nameof(Chromium))]
public sealed class FrameTests(Chromium chromium)
{
    [BrowserTheory]
    [InlineData("?product=ASM", "**/api/products/ASM?*", "ASML Holding")]
    [InlineData("?view=changes", "**/api/page/changes*", "products changed")]
    [InlineData("?view=check", "**/api/page/rulebook*", "No file checked yet")]
    public async Task A_view_shows_that_it_loads_then_that_it_failed_and_recovers(string query, string route, string recovered)
    {
        await using var tab = chromium.NewTab();
        var fail = await tab.Stall(route);
        await tab.Go(query);
        await Expect(tab.Page.Locator(".loading:visible")).ToHaveTextAsync("Loading…");
        await fail();
        await tab.Button("Try again").ClickAsync();
        await Expect(tab.View).ToContainTextAsync(recovered);
    }

    [BrowserFact]
    public async Task A_chosen_theme_outlasts_a_reload()
    {
        await using var tab = await chromium.Open("?view=check");
        await tab.Button("Theme: auto").ClickAsync();
        await tab.Button("Theme: light").ClickAsync();
        await tab.Page.ReloadAsync();
        await Expect(tab.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
    }

    [BrowserFact]
    public async Task A_server_with_a_token_is_asked_with_it()
    {
        const string Token = "a-token-for-this-test";
        await using var server = await Served.Start(options => options with { Token = Token });
        await using var tab = await chromium.Open("?product=ASM", server);
        await tab.Page.GetByLabel("Token", new() { Exact = true }).FillAsync("a-wrong-token");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Alert).ToHaveTextAsync("That token was not accepted.");
        await tab.Page.GetByLabel("Token", new() { Exact = true }).FillAsync(Token);
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.View).ToContainTextAsync("ASML Holding");
    }

    [BrowserFact]
    public async Task Markup_in_users_rules_and_in_the_address_stays_text()
    {
        using var rules = new ScratchFolder();
        rules.Write("amendment.toml", "format = 1\ntitle = \"<i>Mine</i>\"\neffective = 2020-01-02\n");
        rules.Write("products.csv", "id,name,min_tick,clause,note\nMINE,<b>Name</b>,0.5,<u>Clause</u>,<s>Note</s>\n");
        await using var server = await Served.Start(options => options with { Rulebook = Rulebook.Bundled.With(rules.Root) });
        await using var tab = await chromium.Open("?product=MINE&on=2020-01-02", server);
        foreach (var markup in (string[])["<i>Mine</i>", "<b>Name</b>", "<u>Clause</u>", "<s>Note</s>"])
        {
            await Expect(tab.View).ToContainTextAsync(markup);
        }

        await Expect(tab.Panel("Ticks")).ToContainTextAsync("tick unknown, but a multiple of 0.5");
        await tab.Go("?product=<em>");
        await Expect(tab.Alert).ToContainTextAsync("<em> is not in the rulebook");
    }
}
