using System.Diagnostics;
using Tickbook.Matching;

namespace Tickbook.Bench.Matching;

/// <summary>Cancels in random order. The book always holds as many orders, so only the depth of its levels differs.</summary>
internal static class CancelDepth
{
    public const int Orders = 100_000;

    public static double Nanoseconds(int depth) => Enumerable.Range(0, 41).Select(_ => Pass(depth)).Order().ElementAt(20);

    private static double Pass(int depth)
    {
        var (matcher, book) = (new Matcher(new Tally()), new OrderBook { Scheme = AllocationScheme.ProRata });
        var ids = Enumerable.Range(0, Orders).ToArray();
        foreach (var id in ids)
        {
            matcher.Enter(book.Asks, id, limit: 1 + (id / depth), quantity: 2 + (id % 500));
        }

        // A trade gives the best level its pro-rata ranking, which a cancel must not have to search.
        matcher.Enter(book.Bids, Orders, limit: 1, quantity: 1);
        new Random(1).Shuffle(ids);
        var start = Stopwatch.GetTimestamp();
        foreach (var id in ids)
        {
            matcher.Cancel(id);
        }

        return Measurement.NanosecondsSince(start) / Orders;
    }
}
