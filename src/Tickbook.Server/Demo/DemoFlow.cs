using Microsoft.Extensions.Hosting;

namespace Tickbook.Server;

/// <summary>Gives the demo's participants their turns, at a pace that an eye can follow.</summary>
internal sealed class DemoFlow(VenueThread thread, ServerOptions options) : BackgroundService
{
    // The page should open on full books and a price plot, not wait for them.
    private const int TurnsAtStart = 100;

    private readonly DemoCrowd[] crowds =
    [
        .. DemoBook.All.Select((book, index) => new DemoCrowd(book, options.Rulebook, seed: index + 1)),
    ];

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(DemoCrowd.Turn, options.RealTime);
        if (await Play(TurnsAtStart) == 0)
        {
            options.Say("Note: The demo's books do not trade at this time. Move the clock on, or start without --clock.");
        }

        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await Play(1);
        }
    }

    /// <summary>Gives the number of commands sent, or null if the venue had no room for them.</summary>
    private async Task<int?> Play(int turns)
    {
        try
        {
            return await thread.Run(venue =>
            {
                var sent = 0;
                foreach (var crowd in crowds.SelectMany(crowd => Enumerable.Repeat(crowd, turns)))
                {
                    crowd.Act(venue.Venue, venue.Now, command =>
                    {
                        venue.Execute(command);
                        sent++;
                    });
                }

                return sent;
            });
        }
        catch (VenueStoppedException)
        {
            return null;
        }
    }
}
