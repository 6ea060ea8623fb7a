namespace Tickbook.Page.Tests;

/// <summary>One browser for all tests, and one server for those that change nothing in it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string? Program = ((string[])["chromium", "chromium-browser", "google-chrome"])
        .Select(Prerequisite.FindOnPath).FirstOrDefault(path => path is not null);

    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IPlaywright? playwright;
    private IBrowser? browser;
    private Served? shared;

    public static string? SkipReason =>
        Prerequisite.SkipUnless(Program is not null, "Needs a browser: put chromium on the PATH.");

    internal Served Shared => shared!;

    public async Task InitializeAsync()
    {
        if (SkipReason is null)
        {
            // A loaded machine is slow, not wrong. A test that passes does not wait.
            SetDefaultExpectTimeout(30_000);
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = Flags });
            shared = await Served.Start(options => options);
        }
    }

    public async Task DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (shared?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>The browser is far from Frankfurt and writes decimal commas, and neither may show.</summary>
    internal async Task<Tab> NewTab(Served? server = null)
    {
        var context = await browser!.NewContextAsync(new()
        {
            BaseURL = (server ?? Shared).Address,
            ViewportSize = Tab.Wide,
            TimezoneId = "Pacific/Honolulu",
            Locale = "de-DE",
        });
        return new Tab(await context.NewPageAsync(), (server ?? Shared).Address);
    }

    internal async Task<Tab> Open(string query, Served? server = null)
    {
        var tab = await NewTab(server);
        await tab.Page.GotoAsync($"/{query}");
        return tab;
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class InChromium : ICollectionFixture<Chromium>;

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}

internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Chromium.SkipReason;
}
