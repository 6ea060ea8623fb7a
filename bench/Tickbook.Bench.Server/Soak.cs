using System.Diagnostics;
using System.Globalization;

namespace Tickbook.Bench.Server;

/// <summary>Many commands on a book of steady size, then a kill and a restart.</summary>
internal static class Soak
{
    private const int Steps = 10;
    private const int MiB = 1024 * 1024;

    public static async Task Run(int commands)
    {
        var folder = Directory.CreateTempSubdirectory("tickbook-bench-");
        try
        {
            var openOrders = await Fill(folder.FullName, commands / Steps);
            var start = Stopwatch.GetTimestamp();
            using var again = Child.Venue(folder.FullName);
            var restored = (await Metrics(again))["tickbook_open_orders"];
            Console.WriteLine(
                $"After a kill: {restored:N0} of {openOrders:N0} open orders, "
                    + $"answering {Stopwatch.GetElapsedTime(start).TotalSeconds:F2} s "
                    + $"after the start, from a journal of {folder.GetFiles().Sum(file => file.Length) / MiB:N0} MiB"
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<decimal> Fill(string folder, int commandsAStep)
    {
        using var venue = Child.Venue(folder);
        using var load = new Load(venue.Fix);
        Console.WriteLine(" commands  a second  open orders  working set");
        for (var step = 1; step <= Steps; step++)
        {
            var rate = load.Run(Load.Steady, commandsAStep, inFlight: 256).Rate;
            var metrics = await Metrics(venue);
            Console.WriteLine(
                $"{step * commandsAStep,9:N0} {rate,9:N0} {metrics["tickbook_open_orders"],12:N0} "
                    + $"{metrics["process_resident_memory_bytes"] / MiB,8:N0} MiB"
            );
        }

        return (await Metrics(venue))["tickbook_open_orders"];
    }

    private static async Task<Dictionary<string, decimal>> Metrics(Child venue)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        return (await http.GetStringAsync(new Uri(venue.Http, "metrics")))
            .Split('\n')
            .Select(line => line.Split(' '))
            .Where(parts => parts.Length == 2)
            .ToDictionary(parts => parts[0], parts => decimal.Parse(parts[1], NumberStyles.Float, CultureInfo.InvariantCulture));
    }
}
