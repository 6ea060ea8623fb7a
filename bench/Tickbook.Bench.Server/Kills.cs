using System.Diagnostics;
using Tickbook.Journal.Tests;

namespace Tickbook.Bench.Server;

/// <summary>The tests' kill run, for any number of kills. A lost or doubled order or fill ends it with an exception.</summary>
internal static class Kills
{
    public static async Task Run(int kills, int seed)
    {
        var start = Stopwatch.GetTimestamp();
        var found = await new KillRun(seed).Run(kills);
        Console.WriteLine(
            $"{kills} kills with seed {seed} in {Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s: nothing lost or doubled of "
                + $"{found.Orders:N0} orders, {found.Trades:N0} trades, "
                + $"{found.SpreadFills:N0} spread fills and {found.Triggers:N0} triggers"
        );
    }
}
