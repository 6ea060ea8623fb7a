using System.Net;
using System.Net.Sockets;

namespace Tickbook.Server;

/// <summary>A running server: one venue with its journal, behind FIX and HTTP.</summary>
public sealed class TickbookServer : IAsyncDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly JournaledVenue venue;
    private readonly VenueThread thread;
    private readonly FixGateway fix;
    private readonly WebApplication web;
    private readonly Task inspection;
    private Task? stopped;

    private TickbookServer(
        ServerOptions options,
        JournaledVenue venue,
        ServerMetrics metrics,
        Socket httpSocket,
        Socket fixSocket
    )
    {
        this.venue = venue;
        Http = new Uri($"http://{httpSocket.LocalEndPoint}/");
        Fix = (IPEndPoint)fixSocket.LocalEndPoint!;
        thread = new VenueThread(venue);
        fix = new FixGateway(venue, options.Fix with { Passwords = options.FixPasswords, Logs = options.Logs });
        metrics.Watch(venue, thread, fix);
        web = WebServer.Build(options, httpSocket, services =>
            services.AddSingleton(thread).AddSingleton(venue.History).AddSingleton(metrics)
        );
        StartedAt = thread.Start(fix);
        fix.Listen(fixSocket, thread);
        inspection = venue.CheckPages(stopping.Token);
        Failed = FirstFault();
    }

    /// <summary>The address of the routes and the page.</summary>
    public Uri Http { get; }

    /// <summary>The address of the FIX gateway.</summary>
    public IPEndPoint Fix { get; }

    /// <summary>The venue's time when the server started.</summary>
    public DateTimeOffset StartedAt { get; }

    /// <summary>Fails with the first fault that keeps the server from going on.</summary>
    public Task Failed { get; }

    /// <summary>Returns once both ports answer.</summary>
    /// <exception cref="IOException">A port or the journal cannot be used.</exception>
    public static async Task<TickbookServer> Start(ServerOptions options)
    {
        Exposure.Check(options);
        var http = Exposure.Listen(options.Address, options.HttpPort, "--http");
        Socket? fix = null;
        JournaledVenue? venue = null;
        TickbookServer? server = null;
        var warmUp = options.WarmsUp ? Task.Run(() => WarmUp.Venue(options)) : Task.CompletedTask;
        try
        {
            fix = Exposure.Listen(options.Address, options.FixPort, "--fix");
            var metrics = new ServerMetrics();
            venue = new JournaledVenue(JournalOptionsOf(options, metrics));
            server = new TickbookServer(options, venue, metrics, http, fix);
            await server.web.StartAsync();
            await (options.WarmsUp ? WarmUp.Routes((IPEndPoint)http.LocalEndPoint!, options.Token) : Task.CompletedTask);
            await warmUp;
            return server;
        }
        catch
        {
            await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
            venue?.Dispose();
            fix?.Dispose();
            http.Dispose();
            await warmUp.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
    }

    /// <summary>Answers what has arrived, logs the FIX clients out, and closes the journal.</summary>
    /// <exception cref="JournalException">The last commit failed.</exception>
    public async Task Stop()
    {
        await DisposeAsync();
        await thread.Stopped;
    }

    /// <summary>Does what <see cref="Stop"/> does, but throws no fault of the journal.</summary>
    public ValueTask DisposeAsync() => new(stopped ??= Drain());

    private static JournalOptions JournalOptionsOf(ServerOptions options, ServerMetrics metrics) =>
        new(options.DataFolder, options.Rulebook, options.RealTime)
        {
            Clock = options.Clock ?? (options.Demo ? DemoBook.Opening(options.Rulebook, options.RealTime) : null),
            IsPaused = options.Paused,
            IsTemporary = options.Ephemeral,
            MostBytes = options.JournalBytes,
            Venue = options.Venue,
            Say = options.Say,
            CountEvent = metrics.Count,
        };

    private async Task FirstFault()
    {
        await await Task.WhenAny(inspection, thread.Stopped);
        await thread.Stopped;
    }

    private async Task Drain()
    {
        await stopping.CancelAsync();
        await Task.WhenAll(web.StopAsync(), fix.StopListening());
        thread.Stop();
        await Task.WhenAll(thread.Stopped, inspection).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await web.DisposeAsync();
        fix.Dispose();
        venue.Dispose();
        stopping.Dispose();
    }
}
