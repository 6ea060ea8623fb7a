using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Tickbook.Fix.Tests;

/// <summary>One server for all tests of a class. The client <c>COPY</c> is its drop copy.</summary>
public sealed class SharedVenue : IAsyncLifetime
{
    internal TestVenue Venue { get; private set; } = null!;

    internal KeptLog Log { get; } = new();

    public async Task InitializeAsync() =>
        Venue = await TestVenue.Start(options =>
            options with { Ephemeral = true, Logs = Log, Fix = new FixOptions { DropCopyClients = ["COPY"] } }
        );

    public async Task DisposeAsync() => await Venue.DisposeAsync();
}

/// <summary>Each test starts on a venue that has just been reset, with the clients A and B logged on.</summary>
public abstract class GatewayTests(SharedVenue shared) : IClassFixture<SharedVenue>, IAsyncLifetime
{
    private protected const string Logon = "A|98=0|108=30";

    private readonly List<WireClient> clients = [];

    private protected TestVenue Venue => shared.Venue;

    private protected KeptLog Log => shared.Log;

    private protected WireClient A { get; private set; } = null!;

    private protected WireClient B { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        await Reset();
        Log.Lines.Clear();
        A = await LogOn("A");
        B = await LogOn("B");
    }

    public async Task DisposeAsync()
    {
        // Waiting for each connection to close keeps its end out of the next test.
        foreach (var client in clients)
        {
            await client.HangUp();
        }
    }

    private protected async Task Reset() => Assert.InRange((await Venue.Http.Send("POST", "api/reset")).Status, 200, 204);

    private protected async Task<WireClient> Connect(string client, int nextSeq = 1)
    {
        clients.Add(await WireClient.Connect(Venue.Server.Fix, client, nextSeq));
        return clients[^1];
    }

    private protected async Task<WireClient> LogOn(string client, string more = "")
    {
        var wire = await Connect(client);
        await wire.Ask(Logon + more, "A");
        return wire;
    }

    private protected async Task<string[]> OpenOrders() => (await Venue.Http.Get("api/orders")).Rows("orders", "id");
}

/// <summary>Keeps every line that the FIX gateway logs.</summary>
internal sealed class KeptLog(LogLevel lowest = LogLevel.Debug) : ILoggerFactory, ILogger
{
    public ConcurrentQueue<string> Lines { get; } = [];

    /// <summary>Waits for a line that holds all of these texts.</summary>
    public async Task<string> Line(params string[] parts)
    {
        using var limit = new CancellationTokenSource(Patience.Limit);
        string? found;
        while ((found = Lines.FirstOrDefault(line => parts.All(line.Contains))) is null)
        {
            Assert.False(limit.IsCancellationRequested, $"No line has {string.Join(" and ", parts)}:\n{string.Join('\n', Lines)}");
            await Task.Delay(5);
        }

        return found;
    }

    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("Tickbook.Fix", StringComparison.Ordinal)
            ? this
            : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        Lines.Enqueue(formatter(state, exception));

    public bool IsEnabled(LogLevel logLevel) => logLevel >= lowest;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    public void Dispose() { }
}
