namespace Tickbook.Matching;

/// <summary>
/// The bids or the asks of a book. A hash table finds a price and a heap finds the best one, so prices may lie far apart.
/// An empty level is kept until it reaches the top of the heap, because new orders often come to the same price.
/// </summary>
public sealed class PriceLevels
{
    /// <summary>Market orders come before every limit.</summary>
    internal const long MarketRank = long.MinValue + 1;

    private const int SweepMargin = 8;

    private readonly List<Level> all = [];
    private readonly KeyTable<Level> byRank = new();
    private readonly PriorityQueue<Level, long> bestFirst = new();
    private readonly Stack<Level> spare = new();
    private readonly long sign;
    private int sweepAt = SweepMargin;

    internal PriceLevels(OrderBook book, bool isBid)
    {
        Book = book;
        sign = isBid ? -1 : 1;
    }

    /// <summary>The levels that hold orders, best first. The market orders' level has no price.</summary>
    public IEnumerable<(long? Price, Int128 Quantity, int Orders)> Depth =>
        Levels.Select(level => (level.IsMarket ? null : (long?)level.Price, level.Quantity, level.Orders));

    internal OrderBook Book { get; }

    internal PriceLevels Opposite { get; set; } = null!;

    /// <summary>No order ranks lower than this, so most arrivals are known not to cross without a look at the levels.</summary>
    internal long Front { get; private set; } = long.MaxValue;

    /// <summary>The levels that hold orders, best first.</summary>
    internal IEnumerable<Level> Levels => all.Where(level => level.Orders > 0).OrderBy(level => level.Rank);

    /// <summary>On both sides the lower rank is the better price: an ask ranks as its price, a bid as the negative.</summary>
    internal long RankOf(long? limit) => limit is { } price ? price * sign : MarketRank;

    internal long PriceOf(long rank) => rank * sign;

    internal Level? Best()
    {
        while (bestFirst.TryPeek(out var level, out var rank))
        {
            if (level.Orders > 0)
            {
                Front = rank;
                return level;
            }

            byRank.Remove(rank, out _);
            spare.Push(bestFirst.Dequeue());
        }

        Front = long.MaxValue;
        return null;
    }

    internal Level At(long rank, OrderQueues queues) => byRank.TryGet(rank, out var level) ? level : Open(rank, queues);

    internal void Discard(OrderQueues queues) => all.ForEach(level => queues.Free(level.Anchor));

    private Level Open(long rank, OrderQueues queues)
    {
        if (bestFirst.Count >= sweepAt)
        {
            Sweep();
        }

        if (!spare.TryPop(out var level))
        {
            all.Add(level = new Level(this, queues.NewAnchor()));
        }

        level.Rank = rank;
        Index(level);
        Front = Math.Min(Front, rank);
        return level;
    }

    // Runs only after the levels have doubled, which bounds both its cost and the number of empty levels.
    private void Sweep()
    {
        bestFirst.Clear();
        spare.Clear();
        byRank.Clear();
        foreach (var level in all)
        {
            if (level.Orders > 0)
            {
                Index(level);
            }
            else
            {
                spare.Push(level);
            }
        }

        sweepAt = Math.Max(all.Count, (2 * bestFirst.Count) + SweepMargin);
    }

    private void Index(Level level)
    {
        byRank.Add(level.Rank, level);
        bestFirst.Enqueue(level, level.Rank);
    }
}
