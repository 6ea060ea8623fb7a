namespace Tickbook.Page.Tests;

[Collection(nameof(Chromium))]
public sealed class ProductViewTests(Chromium chromium)
{
    [BrowserFact]
    public async Task The_address_opens_a_product_with_its_clauses_and_what_is_unknown()
    {
        await using var tab = await chromium.Open("?product=ASM&on=2019-05-20");
        await Expect(tab.View).ToContainTextAsync("rules of Monday, 2019-05-20");
        await Expect(Fact(tab, "Allocation")).ToHaveTextAsync(["Allocation", "pro-rata", "Annex E", "stated from 2019-05-20"]);
        await Expect(Fact(tab, "Contract size").Nth(3)).ToContainTextAsync("observed on");
        await Expect(Plot(tab)).ToHaveAccessibleNameAsync("Tick against premium: 0.01 from 0, 0.05 from 5");
        await Expect(tab.Column("Term 1 to 3 months", 3)).ToHaveTextAsync(["0.05", "0.1", "0.2", "0.5", "1", "2", "5", "10"]);
        await Expect(tab.Panel("Entry interval")).ToContainTextAsync("unknown");

        await tab.Field("Try a price").FillAsync("5.03");
        await Expect(tab.Panel("Ticks")).ToContainTextAsync("not valid The tick is 0.05. Nearest: 5.00, 5.05.");
        await tab.Field("List the strikes of").FillAsync("2019-06");
        await tab.Field("From").FillAsync("196");
        await tab.Field("To").FillAsync("210");
        await Expect(tab.Panel("Strikes")).ToContainTextAsync("196 198 200 205 210");
        await tab.AssertAccessible();
    }

    [BrowserFact]
    public async Task The_history_moves_the_date_and_a_typed_price_is_checked_anew()
    {
        await using var tab = await chromium.Open("?product=ASM&on=2017-06-01");
        await tab.Field("Try a price").FillAsync("5.03");
        await Expect(tab.Panel("Ticks")).ToContainTextAsync("valid The tick is 0.01.");

        await tab.Button("2018-01-22").ClickAsync();
        await Expect(tab.Panel("Ticks")).ToContainTextAsync("not valid");
        await tab.AssertAddress("?product=ASM&on=2018-01-22");
        await Expect(tab.Button("2018-01-22")).ToBeFocusedAsync();

        await tab.View.Locator(".timeline .mark[data-day='2019-04-23']").Last.ClickAsync();
        await Expect(tab.Field("Date")).ToHaveValueAsync("2019-04-23");
        await tab.Page.GoBackAsync();
        await tab.Field("Date").PressAsync("ArrowDown");
        await Expect(tab.View).ToContainTextAsync("rules of Sunday, 2018-01-21");
        await Expect(Plot(tab)).ToHaveAccessibleNameAsync("Tick against premium: 0.01 from 0");
    }

    [BrowserFact]
    public async Task A_future_shows_its_phases_and_works_out_its_entry_interval_exactly()
    {
        await using var tab = await chromium.Open("?product=MSTF&on=2020-03-20");
        await Expect(tab.View).ToContainTextAsync("The rules of MSTF are incomplete after");
        await Expect(tab.Panel("Hours")).ToContainTextAsync("continuous 08:56–22:00");
        await tab.Field("For the contract").FillAsync("2020-03");
        await Expect(tab.Panel("Hours")).ToContainTextAsync("continuous 08:56–14:30");

        await tab.Field("Settlement").FillAsync("150");
        await tab.Field("Margin").FillAsync("15");
        await tab.Field("High").FillAsync("154");
        await Expect(tab.Panel("Entry interval")).ToContainTextAsync("from 139.65 to 161.70");

        // 20 digits, of which a double holds 17.
        await tab.Field("High").FillAsync("9000000000.00000001");
        await Expect(tab.Panel("Entry interval")).ToContainTextAsync("to 9450000000.0000000105");
        await tab.Field("Low").FillAsync("low");
        await Expect(tab.Alert).ToContainTextAsync("must be a number");
        await tab.AssertAccessible();
    }

    [BrowserFact]
    public async Task The_listed_contracts_are_shown_with_their_last_days()
    {
        await using var tab = await chromium.Open("?product=FGBL&on=2026-10-14");
        await Expect(tab.Column("Expiries", 1)).ToHaveTextAsync(["2026-12", "2027-03", "2027-06"]);
        await tab.Link("2026-12-08").ClickAsync();
        await tab.Field("Date").PressAsync("ArrowUp");
        await Expect(tab.Column("Expiries", 1)).ToHaveTextAsync(["2027-03", "2027-06", "2027-09"]);
    }

    [BrowserFact]
    public async Task A_product_is_found_by_its_name_with_the_keyboard_alone()
    {
        await using var tab = await chromium.Open("?on=2019-07-22");
        await Expect(tab.View).ToContainTextAsync("Choose a product");
        await tab.Page.Keyboard.PressAsync("/");
        await tab.Page.Keyboard.TypeAsync("asml");
        await Expect(tab.Page.GetByRole(AriaRole.Option)).ToContainTextAsync(["ASM", "ASM1", "ASM2", "ASM4", "ASM5"]);
        await tab.Page.Keyboard.PressAsync("ArrowDown");
        await tab.AssertAccessible();
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.AssertAddress("?on=2019-07-22&product=ASM1");
        await Expect(tab.Page).ToHaveTitleAsync("ASM1 · Product · Tickbook");
    }

    [BrowserFact]
    public async Task A_wrong_address_says_what_would_be_right()
    {
        await using var tab = await chromium.Open("?product=ASML&on=2019-02-30");
        await Expect(tab.Alert).ToContainTextAsync("must be a date like 2019-05-20");
        await tab.Field("Date").FillAsync("2019-02-28");
        await tab.Field("Date").PressAsync("Enter");
        await Expect(tab.Alert).ToContainTextAsync("ASML is not in the rulebook");
        await tab.Link("ASM").ClickAsync();
        await Expect(tab.View).ToContainTextAsync("ASML Holding N.V.");
    }

    private static ILocator Fact(Tab tab, string rule) =>
        tab.Panel("Facts").GetByRole(AriaRole.Row).Filter(new() { HasText = rule }).GetByRole(AriaRole.Cell);

    private static ILocator Plot(Tab tab) => tab.Panel("Ticks").GetByRole(AriaRole.Img);
}
