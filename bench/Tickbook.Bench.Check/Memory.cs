namespace Tickbook.Bench.Check;

internal static class Memory
{
    public static void AtTwoSizes(Workplace workplace)
    {
        Console.WriteLine("\nPeak resident memory");
        foreach (var report in new[] { "--format csv --only-problems", "--format json" })
        {
            foreach (var rows in new[] { workplace.Rows / 10, workplace.Rows })
            {
                var run = Run.Of(
                        watchMemory: true,
                        workplace.Tickbook,
                        ["check", workplace.OrdersOfSize(rows), .. report.Split(' ')]
                    )
                    .Expect(1);
                Console.WriteLine($"  {report,-30} {rows,10:N0} rows  {run.PeakBytes / 1024.0 / 1024:F0} MiB");
            }
        }
    }
}
