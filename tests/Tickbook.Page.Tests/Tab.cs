using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Tickbook.Page.Tests;

/// <summary>A page under test. A script's fault, a breach of its policy or a request to another address fails the test.</summary>
internal sealed class Tab : IAsyncDisposable
{
    // For these two rules axe copies the style sheets inline, which the page's policy forbids.
    private static readonly AxeRunOptions Axe = new()
    {
        Rules = new()
        {
            ["css-orientation-lock"] = new() { Enabled = false },
            ["no-autoplay-audio"] = new() { Enabled = false },
        },
        ResultTypes = [ResultType.Violations],
        Iframes = false,
    };

    private readonly ConcurrentQueue<string> faults = [];
    private readonly string server;

    public Tab(IPage page, string server)
    {
        (Page, this.server) = (page, server);
        page.PageError += OnError;
        page.Console += OnConsole;
        page.Request += OnRequest;
    }

    public static ViewportSize Wide => new() { Width = 1360, Height = 900 };

    public IPage Page { get; }

    /// <summary>The view that is shown. The others stay in the document.</summary>
    public ILocator View => Page.Locator(".view:visible");

    public ILocator Alert => Page.GetByRole(AriaRole.Alert);

    public Task Go(string query) => Page.GotoAsync(server + query);

    public Task AssertAddress(string query) => Expect(Page).ToHaveURLAsync(server + query);

    public ILocator Panel(string title) => Page.GetByRole(AriaRole.Region, new() { Name = title, Exact = true });

    public ILocator Field(string label) =>
        View.GetByRole(AriaRole.Textbox, new() { Name = label, Exact = true })
            .Or(View.GetByRole(AriaRole.Combobox, new() { Name = label, Exact = true }))
            .Or(View.GetByRole(AriaRole.Searchbox, new() { Name = label, Exact = true }));

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    /// <summary>One column of a table, counted from 1.</summary>
    public ILocator Column(string table, int column) =>
        Page.GetByRole(AriaRole.Table, new() { Name = table, Exact = true }).Locator($"td:nth-child({column})");

    /// <summary>Holds back the answers of a route, and fails them once the result is called.</summary>
    public async Task<Func<Task>> Stall(string route)
    {
        var released = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Page.RouteAsync(route, async request =>
        {
            await released.Task;
            await request.AbortAsync();
        });
        return async () =>
        {
            released.SetResult();
            await Expect(Alert).ToContainTextAsync("Tickbook does not answer");
            await Page.UnrouteAsync(route);
        };
    }

    /// <summary>Axe's rules, wide in the light and then narrow in the dark, where nothing may stick out.</summary>
    public async Task AssertAccessible()
    {
        await AssertNoViolation();
        await Page.SetViewportSizeAsync(320, 700);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await AssertNoViolation();
        Assert.Equal(320, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        await Page.EvaluateAsync("localStorage.clear(); sessionStorage.clear()");

        // A picture from the same server ends the page's scripts, and keeps the browser's process for the next test.
        await Go("page/frame/icon.svg");
        await Page.SetViewportSizeAsync(Wide.Width, Wide.Height);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
        Page.PageError -= OnError;
        Page.Console -= OnConsole;
        Page.Request -= OnRequest;
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    private void OnError(object? sender, string error) => faults.Enqueue(error);

    // The browser logs every refused request, and tests ask for those.
    private void OnConsole(object? sender, IConsoleMessage message)
    {
        if (message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal))
        {
            faults.Enqueue(message.Text);
        }
    }

    private void OnRequest(object? sender, IRequest request)
    {
        if (!request.Url.StartsWith(server, StringComparison.Ordinal))
        {
            faults.Enqueue($"The page asked for {request.Url}");
        }
    }

    private async Task AssertNoViolation()
    {
        await Expect(View.Locator("[aria-busy=true]")).ToHaveCountAsync(0);

        // The newer call opens a tab each time to join the results of frames, and the page has none.
#pragma warning disable CS0618
        var result = await Page.Locator("html").RunAxeLegacy(Axe);
#pragma warning restore CS0618
        Assert.NotEmpty(result.Passes);
        var found = result.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")).ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }
}
