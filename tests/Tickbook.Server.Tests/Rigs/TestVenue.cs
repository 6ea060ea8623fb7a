using System.Collections.Concurrent;
using Microsoft.Extensions.Time.Testing;

namespace Tickbook.Testing;

/// <summary>A server in this process, in a folder of its own. Its clock stands still unless a test moves it.</summary>
internal sealed class TestVenue : IAsyncDisposable
{
    public static readonly DateTimeOffset Monday = new(2019, 5, 20, 10, 0, 0, TimeSpan.FromHours(2));

    private readonly ScratchFolder scratch = new();
    private TickbookServer? server;

    public TestVenue() =>
        Options = new ServerOptions(scratch.PathOf("data"))
        {
            Clock = Monday,
            RealTime = RealTime,
            Say = Said.Enqueue,
        };

    public FakeTimeProvider RealTime { get; } = new(new DateTimeOffset(2024, 2, 5, 12, 0, 0, TimeSpan.Zero));

    public ConcurrentQueue<string> Said { get; } = [];

    public ServerOptions Options { get; }

    public string JournalPath => Path.Combine(Options.DataFolder, "journal.db");

    public TickbookServer Server => server!;

    public Api Http { get; private set; } = null!;

    public static async Task<TestVenue> Start(Func<ServerOptions, ServerOptions>? change = null)
    {
        var venue = new TestVenue();
        await venue.Restart(change);
        return venue;
    }

    public async Task Restart(Func<ServerOptions, ServerOptions>? change = null)
    {
        await Stop();
        server = await TickbookServer.Start(change?.Invoke(Options) ?? Options);
        Http = new Api(server.Http);
    }

    public async Task Stop()
    {
        Http?.Dispose();
        await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    public async Task<WireClient> LogOn(string client, string more = "")
    {
        var wire = await WireClient.Connect(Server.Fix, client);
        await wire.Ask($"A|98=0|108=30{more}", "A");
        return wire;
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        scratch.Dispose();
    }
}
