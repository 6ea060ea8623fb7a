namespace Tickbook.Page.Tests;

[Collection(nameof(Chromium))]
public sealed class ChangesViewTests(Chromium chromium)
{
    [BrowserFact]
    public async Task Two_days_show_each_change_once_with_its_products()
    {
        await using var tab = await chromium.Open("?view=changes&from=2019-04-18&to=2019-07-22");
        var dax = tab.Panel("Premium ticks for DAX options (circular 050/19)");
        await Expect(dax.Locator("strong")).ToHaveTextAsync("0.1, from 25: 0.5, from 250: 1");
        await Expect(dax.GetByRole(AriaRole.Link)).ToHaveTextAsync(["ODAX", "ODX1", "ODX2", "ODX4", "ODX5"]);
        await Expect(tab.View.Locator("del")).ToContainTextAsync(["term 1:", "term 2-3:"]);
        await tab.AssertAccessible();

        await dax.GetByText("ODAX").ClickAsync();
        await Expect(tab.View).ToContainTextAsync("rules of Monday, 2019-07-22");
        await tab.Link("Changes").ClickAsync();
        await Expect(tab.Field("From")).ToHaveValueAsync("2019-04-18");
    }

    [BrowserFact]
    public async Task Days_without_a_change_say_so_and_an_amendment_leads_to_its_own()
    {
        await using var tab = await chromium.Open("?view=changes&from=2017-01-07&to=2017-01-08");
        await Expect(tab.View).ToContainTextAsync("Nothing differs between 2017-01-07 and 2017-01-08.");
        await tab.Panel("Amendments").GetByText("circular 007/21").ClickAsync();
        await Expect(tab.View).ToContainTextAsync("1 product changed from 2021-06-20 to 2021-06-21.");
        await Expect(tab.View).ToContainTextAsync("incomplete on 2021-06-21");

        await tab.Field("Product ID").FillAsync("NONE");
        await tab.Field("Product ID").PressAsync("Enter");
        await Expect(tab.Alert).ToContainTextAsync("NONE is not in the rulebook");
    }
}
