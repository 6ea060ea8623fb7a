using Microsoft.Extensions.Hosting;

namespace Tickbook.Server;

/// <summary>
/// Gives the demo's participants their turns, slowly enough to be watched. They rest while the clock is paused.
/// </summary>
internal sealed class DemoFlow(VenueThread thread, ServerOptions options) : BackgroundService
{
    // The page should open on full books and a plot of prices, and not wait for them.
    private const int TurnsAtStart = 100;

    private readonly DemoMarket market = new(DemoBook.All, options.Rulebook);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(DemoCrowd.Turn, options.RealTime);
        if (await Try(venue => Play(venue, TurnsAtStart)) == 0)
        {
            options.Say("Note: The demo's books do not trade at this time. Move the clock on, or start without --clock.");
        }

        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await Try(venue => Play(venue, venue.IsPaused ? 0 : 1));
        }
    }

    /// <summary>Gives the number of events that the turns caused.</summary>
    private long Play(JournaledVenue venue, int turns)
    {
        var before = venue.LastEvent;
        for (var turn = 0; turn < turns; turn++)
        {
            market.Act(venue.Venue, venue.Now, command => venue.Execute(command));
        }

        return venue.LastEvent - before;
    }

    /// <summary>Gives null if the venue has no room for the work, or has stopped.</summary>
    private async Task<long?> Try(Func<JournaledVenue, long> work)
    {
        try
        {
            return await thread.Run(work);
        }
        catch (VenueStoppedException)
        {
            return null;
        }
    }
}
