using System.Net;
using System.Net.Sockets;

namespace Tickbook.Server;

/// <summary>A running server: one venue with its journal, behind FIX and HTTP.</summary>
internal sealed class TickbookServer : IAsyncDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly JournalFile journal;
    private readonly VenueThread venue;
    private readonly FixGateway fix;
    private readonly WebApplication web;
    private readonly Task inspection;
    private Task? stopped;

    private TickbookServer(ServerOptions options, JournalFile journal, Socket httpSocket, Socket fixSocket)
    {
        var metrics = new Metrics();
        var exchange = new JournaledVenue(
            journal,
            new JournalOptions(options.Rulebook, options.RealTime)
            {
                Clock = options.Clock,
                Venue = new() { AllowIrregularStrikes = options.AllowIrregularStrikes, EndedOrdersKept = 10_000 },
                Say = options.Say,
                CountEvent = metrics.Count,
            }
        );
        fix = new FixGateway(exchange, new FixOptions { Passwords = options.FixPasswords, Say = options.Say });
        exchange.Resume(fix);
        (this.journal, venue) = (journal, new VenueThread(journal, exchange));
        (Http, Fix, StartedAt) = (
            new Uri($"http://{httpSocket.LocalEndPoint}/"),
            (IPEndPoint)fixSocket.LocalEndPoint!,
            exchange.Now
        );
        web = WebServer.Build(options, httpSocket, services =>
            services.AddSingleton(venue).AddSingleton(journal.History).AddSingleton(metrics)
        );
        venue.Start(fix);
        fix.Listen(fixSocket, venue);
        inspection = journal.IsUnchecked
            ? Task.Run(() => Inspection.CheckPages(journal.Path, stopping.Token))
            : Task.CompletedTask;
        Failed = FirstFault();

        metrics.Add("tickbook_journal_seconds_total", "Time spent committing.", () => (decimal)venue.CommitTime.TotalSeconds);
        metrics.Add("tickbook_open_orders", "Resting orders and unconfirmed block trades.", () => journal.Saved?.OpenOrders ?? 0);
        metrics.Add("tickbook_journal_commits_total", "Commits in the journal's life.", () => journal.Commits);
        metrics.Add("tickbook_waiting_work", "Requests in the venue's queue.", () => venue.Waiting);
        metrics.Add("tickbook_fix_connections", "Open FIX connections.", () => fix.Connections);
    }

    public Uri Http { get; }

    public IPEndPoint Fix { get; }

    /// <summary>The venue's time when the server started.</summary>
    public DateTimeOffset StartedAt { get; }

    /// <summary>Ends with the fault, if one keeps the server from going on.</summary>
    public Task Failed { get; }

    /// <summary>Returns once both ports answer.</summary>
    /// <exception cref="IOException">A port or the journal cannot be used.</exception>
    public static async Task<TickbookServer> Start(ServerOptions options)
    {
        Exposure.Check(options);
        var (http, fix, journal) = (
            Exposure.Listen(options.Address, options.HttpPort, "--http"),
            default(Socket),
            default(JournalFile)
        );
        TickbookServer? server = null;
        try
        {
            fix = Exposure.Listen(options.Address, options.FixPort, "--fix");
            journal = new JournalFile(options.DataFolder, options.JournalBytes);
            server = new TickbookServer(options, journal, http, fix);
            await server.web.StartAsync();
            return server;
        }
        catch
        {
            await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
            journal?.Dispose();
            fix?.Dispose();
            http.Dispose();
            throw;
        }
    }

    /// <summary>Answers what has arrived, logs the FIX clients out, and closes the journal.</summary>
    /// <exception cref="JournalException">The last commit failed.</exception>
    public async Task Stop()
    {
        await DisposeAsync();
        await venue.Stopped;
    }

    public ValueTask DisposeAsync() => new(stopped ??= Drain());

    private async Task FirstFault()
    {
        await await Task.WhenAny(inspection, venue.Stopped);
        await venue.Stopped;
    }

    private async Task Drain()
    {
        await stopping.CancelAsync();
        await Task.WhenAll(web.StopAsync(), fix.StopListening());
        venue.Stop();
        await Task.WhenAll(venue.Stopped, inspection).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await web.DisposeAsync();
        fix.Dispose();
        journal.Dispose();
        stopping.Dispose();
    }
}
