using System.Diagnostics;
using Tickbook.Venue;
using Tickbook.Venue.Tests;

namespace Tickbook.Bench.Matching;

/// <summary>Random orders of every kind in eight linked months, held to the tests' invariants after every command.</summary>
internal static class Simulation
{
    private const int CommandsOfRun = 250_000;
    private const int CommandsBetweenDepths = 1_000;

    /// <summary>Each run has its own seed, scheme, path priority and protections. False at the first broken invariant.</summary>
    public static bool Run(long commands)
    {
        var watch = Stopwatch.StartNew();
        var counts = new SortedDictionary<string, long>(StringComparer.Ordinal);
        for (var seed = 0; seed * (long)CommandsOfRun < commands; seed++)
        {
            var venue = new TradingVenue(Rulebook.Bundled, OptionsFor(seed));
            var flow = new RandomFutures(seed, SpreadFlow.Product, SpreadFlow.Months);
            var invariants = new Invariants(venue, isLinked: true, linksSpreads: true);
            for (var step = 0; step < Math.Min(CommandsOfRun, commands - (seed * (long)CommandsOfRun)); step++)
            {
                var command = flow.Next();
                var events = venue.Execute(command);
                try
                {
                    invariants.Check(events);
                    if (step % CommandsBetweenDepths == 0)
                    {
                        invariants.CheckDepth();
                    }
                }
                catch (InvalidOperationException broken)
                {
                    Console.WriteLine($"Seed {seed}, step {step}: {broken.Message} The command was {command}");
                    return false;
                }

                foreach (var row in events.Select(EventRow.Of))
                {
                    var kind = $"{row.Event} {row.Code}";
                    counts[kind] = counts.GetValueOrDefault(kind) + 1;
                }
            }
        }

        foreach (var (kind, count) in counts)
        {
            Console.WriteLine($"{count,12:N0}  {kind}");
        }

        Console.WriteLine($"The invariants held after each of {commands:N0} commands, in {watch.Elapsed.TotalSeconds:F0} s.");
        return true;
    }

    private static VenueOptions OptionsFor(int seed) =>
        new()
        {
            Allocation = Enum.GetValues<Allocation>()[seed % 3],
            PathPriority = Enum.GetValues<PathPriority>()[seed / 3 % 3],
            MarketOrderRanges = seed % 2 == 0 ? [MarketOrderRange.Parse("0.12")] : [],
            VolatilityInterruptions = (seed % 4) switch
            {
                0 => [VolatilityInterruption.Parse("0.2/0.05s,0.3/0.5s,auction=0.02s")],
                1 => [VolatilityInterruption.Parse("0.3/0.05s,auction=0.02s,product")],
                _ => [],
            },
        };
}
