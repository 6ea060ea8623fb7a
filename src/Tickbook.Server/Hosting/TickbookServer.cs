using System.Net;

namespace Tickbook.Server;

/// <summary>A running server.</summary>
internal sealed class TickbookServer(WebApplication web, IPEndPoint http) : IAsyncDisposable
{
    public Uri Http { get; } = new($"http://{http}/");

    public static async Task<TickbookServer> Start(ServerOptions options)
    {
        Exposure.Check(options);
        var socket = Exposure.Listen(options.Address, options.HttpPort, "--http");
        var web = WebServer.Build(options, socket, _ => { });
        await web.StartAsync();
        return new TickbookServer(web, (IPEndPoint)socket.LocalEndPoint!);
    }

    public async ValueTask DisposeAsync()
    {
        await web.StopAsync();
        await web.DisposeAsync();
    }
}
