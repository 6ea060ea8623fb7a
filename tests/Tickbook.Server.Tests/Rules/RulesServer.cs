using System.Net;
using System.Text.Json;

namespace Tickbook.Server.Tests.Rules;

/// <summary>One server for the tests of a class that only ask it.</summary>
public sealed class RulesServer : IAsyncLifetime, IDisposable
{
    private readonly ScratchFolder folder = new();
    private TickbookServer? server;

    public HttpClient Client { get; } = new();

    public static async Task<JsonElement> Json(HttpResponseMessage response) =>
        JsonSerializer.Deserialize<JsonElement>(await response.Content.ReadAsStringAsync());

    public static async Task AssertProblem(HttpResponseMessage response, HttpStatusCode status, string words)
    {
        Assert.Equal(status, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(words, (await Json(response)).GetProperty("detail").GetString(), StringComparison.Ordinal);
    }

    public async Task<JsonElement> Get(string route) => await Json((await Client.GetAsync(route)).EnsureSuccessStatusCode());

    public async Task InitializeAsync()
    {
        server = await TickbookServer.Start(new ServerOptions(folder.Root));
        Client.BaseAddress = server.Http;
    }

    public Task DisposeAsync() => server!.DisposeAsync().AsTask();

    public void Dispose()
    {
        Client.Dispose();
        folder.Dispose();
    }
}
