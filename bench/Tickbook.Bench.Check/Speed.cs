using System.Diagnostics;

namespace Tickbook.Bench.Check;

/// <summary>
/// Our whole process with every check, against DuckDB's query alone with the tick check alone. The two take turns.
/// </summary>
internal static class Speed
{
    public static void AgainstDuckDb(Workplace workplace)
    {
        var size = new FileInfo(workplace.Orders).Length / 1e6;
        Compare($"{workplace.Rows:N0} rows, {size:F0} MB, {OrderFlow.Products.Length} products", workplace, workplace.Orders, 5);
    }

    public static void WithoutAvx512(Workplace workplace)
    {
        // Child processes inherit the variable.
        Environment.SetEnvironmentVariable("DOTNET_EnableAVX512", "0");
        Compare("The same file with AVX-512 switched off for Tickbook", workplace, workplace.Orders, 5);
        Environment.SetEnvironmentVariable("DOTNET_EnableAVX512", null);
    }

    public static void WithManyFindings(Workplace workplace) =>
        Compare("A file in which a third of the rows have findings", workplace, workplace.FaultyOrders, 3);

    public static void WithGzip(Workplace workplace) => Compare("The first file with gzip", workplace, workplace.Packed, 3);

    public static void WithParquet(Workplace workplace) => Compare("The first file as Parquet", workplace, workplace.Parquet, 3);

    public static void OfOtherReports(Workplace workplace)
    {
        Console.WriteLine("\nOther reports of the first file, median of 3");
        foreach (var format in new[] { "table", "csv", "json" })
        {
            var runs = Enumerable
                .Range(0, 3)
                .Select(_ => Run.Of(workplace.Tickbook, "check", workplace.Orders, "--format", format));
            Console.WriteLine($"  --format {format,-6} {Run.Median(runs.Select(run => run.Expect(1).Seconds)):F2} s");
        }
    }

    private static void Compare(string title, Workplace workplace, string orders, int rounds)
    {
        Console.WriteLine($"\n{title}");
        var (tool, ticks) = (workplace.Tickbook, workplace.Ticks);
        var report = Path.Combine(workplace.Folder, "off-tick.csv");
        List<double> theirs = [];
        List<double> ours = [];
        for (var round = 0; round < rounds; round++)
        {
            var clock = Stopwatch.StartNew();
            TickTable.FindOffTick(orders, ticks, report);
            theirs.Add(clock.Elapsed.TotalSeconds);
            var offTick = File.ReadLines(report).LongCount() - 1;
            var run = Run.Of(tool, "check", orders, "--format", "csv", "--only-problems").Expect(1);
            ours.Add(run.Seconds);
            if (!run.Error.Contains($"PRICE_OFF_TICK ({offTick:N0})", StringComparison.Ordinal))
            {
                throw new InvalidOperationException(
                    $"DuckDB finds {offTick:N0} prices off their tick, but Tickbook says: {run.Error}"
                );
            }

            Console.Write(round == 0 ? $"  {run.Error.Split('\n')[0]}; both find {offTick:N0} off their tick\n" : "");
        }

        Console.WriteLine($"  DuckDB    {Spread(theirs)}, median of {rounds}");
        Console.WriteLine($"  Tickbook  {Spread(ours)}, {Run.Median(theirs) / Run.Median(ours):F2} times as fast");
    }

    private static string Spread(List<double> seconds) =>
        $"{Run.Median(seconds):F2} s ({seconds.Min():F2} to {seconds.Max():F2})";
}
