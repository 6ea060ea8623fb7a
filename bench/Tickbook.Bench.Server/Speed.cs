using HdrHistogram;

namespace Tickbook.Bench.Server;

/// <summary>Both servers take turns under the same clients, and the median round of each is shown.</summary>
internal static class Speed
{
    private const int Rounds = 3;
    private const int Orders = 60_000;
    private const int InFlight = 256;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("tickbook-bench-");
        try
        {
            using var venue = Child.Venue(folder.FullName);
            using var echo = Child.Echo();
            using var onVenue = new Load(venue.Fix);
            using var onEcho = new Load(echo.Fix);
            Compare(onVenue, onEcho);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Compare(Load venue, Load echo)
    {
        (string Name, Load Load, Flow Flow)[] cases =
        [
            ("echo", echo, Load.Resting),
            ("tickbook, resting", venue, Load.Resting),
            ("tickbook, all filled", venue, Load.Trading),
        ];

        // The first round warms up the compiler, and is left out.
        var rounds = Enumerable
            .Range(0, 1 + Rounds)
            .Select(_ => cases.Select(each => each.Load.Run(each.Flow, Orders, InFlight)).ToList())
            .ToList();
        var medians = cases
            .Select((_, index) => rounds.Skip(1).Select(round => round[index]).OrderBy(run => run.Rate).ElementAt(Rounds / 2))
            .ToList();

        Console.WriteLine(
            $"{Load.MostClients} clients with {InFlight} orders in flight each; the median of {Rounds} rounds of {Orders:N0}"
        );
        foreach (var (each, median) in cases.Zip(medians))
        {
            Show(each.Name, median, medians[0].Rate);
        }

        Console.WriteLine("1 client with 1 order in flight");
        var alone = echo.Run(Load.Resting, 1000, inFlight: 1, clientCount: 1);
        Show(cases[0].Name, alone, alone.Rate);
        Show(cases[1].Name, venue.Run(Load.Resting, 1000, inFlight: 1, clientCount: 1), alone.Rate);
    }

    private static void Show(string name, (double Rate, LongHistogram Times) run, double echoRate) =>
        Console.WriteLine(
            $"  {name,-22}{run.Rate,9:N0} orders/s {run.Rate / echoRate,6:F2} x echo"
                + $"   p50 {run.Times.GetValueAtPercentile(50) / 1000.0,6:F2} ms"
                + $"   p99 {run.Times.GetValueAtPercentile(99) / 1000.0,6:F2} ms"
        );
}
