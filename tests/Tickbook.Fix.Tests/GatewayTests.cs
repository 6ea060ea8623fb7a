namespace Tickbook.Fix.Tests;

/// <summary>Each test starts on a venue that has just been reset, with the clients A and B logged on.</summary>
public abstract class GatewayTests(GatewayFixture shared) : IClassFixture<GatewayFixture>, IAsyncLifetime
{
    private protected const string LogonText = "A|98=0|108=30";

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
        await wire.Ask(LogonText + more, "A");
        return wire;
    }

    private protected async Task<string[]> OpenOrders() => (await Venue.Http.Get("api/orders")).Rows("orders", "id");
}
