namespace Tickbook.Page.Tests;

/// <summary>One window for all tests, as opening one takes longer than a test, and one server for those that only ask.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;
    private IPage? page;
    private Served? shared;

    public async Task InitializeAsync()
    {
        if (InstalledBrowser.SkipReason is null)
        {
            // A loaded machine is slow, not wrong. A test that passes does not wait.
            SetDefaultExpectTimeout(30_000);
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(
                new() { ExecutablePath = InstalledBrowser.Program, Args = InstalledBrowser.Flags }
            );

            // The browser is far from Frankfurt and writes decimal commas, and neither may show.
            var context = await browser.NewContextAsync(
                new()
                {
                    ViewportSize = Tab.Wide,
                    TimezoneId = "Pacific/Honolulu",
                    Locale = "de-DE",
                }
            );
            page = await context.NewPageAsync();
            shared = await Served.Start(options => options);
        }
    }

    public async Task DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (shared?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    internal Tab NewTab(Served? server = null) => new(page!, (server ?? shared!).Address);

    internal async Task<Tab> Open(string query, Served? server = null)
    {
        var tab = NewTab(server);
        await tab.Go(query);
        return tab;
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class InChromium : ICollectionFixture<Chromium>;

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = InstalledBrowser.SkipReason;
}

internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = InstalledBrowser.SkipReason;
}
