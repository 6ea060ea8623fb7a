using System.Net.Http.Json;

namespace Tickbook.Page.Tests;

/// <summary>A server with a journal of its own, whose venue starts on a Monday morning.</summary>
internal sealed class Served(TickbookServer server, ScratchFolder folder) : IAsyncDisposable
{
    public string Address => server.Http.ToString();

    public static async Task<Served> Start(Func<ServerOptions, ServerOptions> adjust)
    {
        var folder = new ScratchFolder();
        var options = new ServerOptions(folder.Root) { Clock = new DateTimeOffset(2019, 5, 20, 10, 0, 0, TimeSpan.FromHours(2)) };
        return new Served(await TickbookServer.Start(adjust(options)), folder);
    }

    /// <summary>Enters an order for ASM 2019-06 170 C, as another participant would.</summary>
    public Task Enter(string id, string side, decimal price, int quantity) =>
        Post(new { id, product = "ASM", expiry = "2019-06", strike = 170, put_call = "C", side, price, quantity });

    public Task EnterFuture(string id, string product, string expiry, string side, decimal price, int quantity) =>
        Post(new { id, product, expiry, side, price, quantity });

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        folder.Dispose();
    }

    private async Task Post(object order)
    {
        using var client = new HttpClient { BaseAddress = server.Http };
        (await client.PostAsJsonAsync("api/orders", order)).EnsureSuccessStatusCode();
    }
}
