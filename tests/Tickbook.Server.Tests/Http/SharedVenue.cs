namespace Tickbook.Server.Tests;

/// <summary>One server for all tests of a class.</summary>
public sealed class SharedVenue : IAsyncLifetime
{
    internal TestVenue Venue { get; } = new();

    public Task InitializeAsync() => Restart();

    public async Task DisposeAsync() => await Venue.DisposeAsync();

    internal Task Restart() => Venue.Restart(options => options with { Ephemeral = true });
}

/// <summary>Tests of routes, each of which finds the class's server empty and on Monday morning.</summary>
public abstract class RouteTests(SharedVenue shared) : IClassFixture<SharedVenue>, IAsyncLifetime
{
    private protected TestVenue Venue => shared.Venue;

    private protected Api Http => Venue.Http;

    public async Task InitializeAsync() => Assert.Equal(200, (await Http.Post("api/reset", new { paused = false })).Status);

    public Task DisposeAsync() => Task.CompletedTask;

    private protected Task Restart() => shared.Restart();

    private protected Task<HttpReply> Future(
        string id,
        string side,
        decimal? price,
        long quantity,
        string expiry,
        object? more = null
    ) =>
        Http.Post("api/orders", Api.Merged(new { id, product = "FGBL", expiry, side, price, quantity }, more));
}
