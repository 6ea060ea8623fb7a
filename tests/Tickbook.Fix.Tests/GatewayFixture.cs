namespace Tickbook.Fix.Tests;

/// <summary>One server for all tests of a class. The client <c>COPY</c> is its drop copy.</summary>
public sealed class GatewayFixture : IAsyncLifetime
{
    internal TestVenue Venue { get; private set; } = null!;

    internal KeptLog Log { get; } = new();

    public async Task InitializeAsync() =>
        Venue = await TestVenue.Start(options =>
            options with { Ephemeral = true, Logs = Log, Fix = new FixOptions { DropCopyClients = ["COPY"] } }
        );

    public async Task DisposeAsync() => await Venue.DisposeAsync();
}
