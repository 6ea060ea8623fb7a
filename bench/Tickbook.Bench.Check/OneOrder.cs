using System.Diagnostics;

namespace Tickbook.Bench.Check;

/// <summary>The public <see cref="Rulebook.Check"/> on valid orders of mixed products and days, look-up of the product included.</summary>
internal static class OneOrder
{
    private const int Orders = 50_000;
    private const int Rounds = 301;

    public static void InTheLibrary()
    {
        var flow = new OrderFlow();
        var orders = Enumerable.Range(0, Orders).Select(_ => flow.NextValid()).ToArray();
        var rounds = new double[Rounds];
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        for (var round = 0; round < Rounds; round++)
        {
            var start = Stopwatch.GetTimestamp();
            CheckAll(orders);
            rounds[round] = Stopwatch.GetElapsedTime(start).TotalNanoseconds / Orders;
        }

        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        Console.WriteLine($"\nRulebook.Check on {Orders:N0} valid orders, median of {Rounds} rounds");
        Console.WriteLine($"  {Run.Median(rounds):F0} ns and {(double)allocated / Orders / Rounds:F1} bytes an order");
    }

    private static void CheckAll(Order[] orders)
    {
        var rulebook = Rulebook.Bundled;
        foreach (var order in orders)
        {
            if (rulebook.Check(order).Outcome != Outcome.Pass)
            {
                throw new InvalidOperationException($"A valid order did not pass: {order}");
            }
        }
    }
}
