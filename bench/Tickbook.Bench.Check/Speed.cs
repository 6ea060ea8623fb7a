using System.Diagnostics;

namespace Tickbook.Bench.Check;

/// <summary>
/// Our whole process with every check, against DuckDB's query alone with the tick check alone. The two take turns.
/// </summary>
internal static class Speed
{
    public static void AgainstDuckDb(Workplace workplace)
    {
        var orders = workplace.Orders(Workplace.ManyRows);
        Console.WriteLine(
            $"\n{Workplace.ManyRows:N0} rows, {new FileInfo(orders).Length / 1e6:F0} MB, {OrderFlow.Products.Length} products"
        );
        Compare(workplace, orders, rounds: 5);
    }

    public static void WithGzip(Workplace workplace)
    {
        Console.WriteLine("\nThe same file with gzip");
        Compare(workplace, workplace.Packed, rounds: 3);
    }

    public static void OfOtherReports(Workplace workplace)
    {
        Console.WriteLine("\nOther reports of the plain file, median of 3");
        foreach (var format in new[] { "table", "csv", "json" })
        {
            var runs = Enumerable
                .Range(0, 3)
                .Select(_ => Run.Of(workplace.Tickbook, "check", workplace.Orders(Workplace.ManyRows), "--format", format));
            Console.WriteLine($"  --format {format,-6} {Run.Median(runs.Select(run => run.Expect(1).Seconds)):F2} s");
        }
    }

    private static void Compare(Workplace workplace, string orders, int rounds)
    {
        List<double> theirs = [],
            ours = [];
        for (var round = 0; round < rounds; round++)
        {
            var clock = Stopwatch.StartNew();
            var offTick = TickTable.FindOffTick(orders, workplace.Ticks, Path.Combine(workplace.Folder, "off-tick.csv"));
            theirs.Add(clock.Elapsed.TotalSeconds);
            var run = Run.Of(workplace.Tickbook, "check", orders, "--format", "csv", "--only-problems").Expect(1);
            ours.Add(run.Seconds);
            if (!run.Error.Contains($"PRICE_OFF_TICK ({offTick:N0})", StringComparison.Ordinal))
            {
                throw new InvalidOperationException(
                    $"DuckDB finds {offTick:N0} prices off their tick, but Tickbook says: {run.Error}"
                );
            }

            Console.Write(round == 0 ? $"  {run.Error.Split('\n')[0]}; both find {offTick:N0} off their tick\n" : "");
        }

        Console.WriteLine($"  DuckDB    {Run.Median(theirs):F2} s ({theirs.Min():F2} to {theirs.Max():F2}), median of {rounds}");
        Console.WriteLine(
            $"  Tickbook  {Run.Median(ours):F2} s ({ours.Min():F2} to {ours.Max():F2}), {Run.Median(ours) / Run.Median(theirs):F2} of DuckDB's time"
        );
    }
}
