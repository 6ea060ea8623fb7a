namespace Tickbook.Matching;

/// <summary>
/// The bids or the asks of a book. A hash table finds a price and a heap finds the best one, so prices may lie far apart.
/// An empty level is kept until it reaches the top of the heap, because new orders often come to the same price.
/// </summary>
public sealed class PriceLevels
{
    /// <summary>Market orders come before every limit.</summary>
    internal const long MarketRank = long.MinValue + 1;

    /// <summary>Stands for the rank of a side without limit orders. It comes after every limit.</summary>
    internal const long NoRank = long.MaxValue;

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
        MarketOrders = new Level(this, Level.NoAnchor) { Rank = MarketRank };
    }

    /// <summary>The levels that hold orders, best first. The market orders' level has no price.</summary>
    public IEnumerable<(long? Price, Int128 Quantity, int Orders)> Depth =>
        Levels.Select(level => (level.IsMarket ? null : (long?)level.Price, level.Quantity, level.Orders));

    /// <summary>The best limit.</summary>
    public long? BestPrice => Best()?.Price;

    internal OrderBook Book { get; }

    /// <summary>The market orders that wait. They are kept apart, because they give no price.</summary>
    internal Level MarketOrders { get; }

    /// <summary>In a linked book, what a taker of these orders buys.</summary>
    internal PathNode From { get; set; } = null!;

    /// <summary>In a linked book, what a taker of these orders sells.</summary>
    internal PathNode To { get; set; } = null!;

    internal PriceLevels Opposite { get; set; } = null!;

    /// <summary>No limit ranks lower than this, so most arrivals are known not to cross without a look at the levels.</summary>
    internal long Front { get; private set; } = NoRank;

    /// <summary>The levels that hold orders, best first.</summary>
    internal IEnumerable<Level> Levels => all.Append(MarketOrders).Where(level => level.Orders > 0).OrderBy(level => level.Rank);

    /// <summary>On both sides the lower rank is the better price: an ask ranks as its price, a bid as the negative.</summary>
    internal long RankOf(long? limit) => limit is { } price ? price * sign : MarketRank;

    internal long PriceOf(long rank) => rank * sign;

    /// <summary>The best level with a limit.</summary>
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

        Front = NoRank;
        return null;
    }

    internal Level At(long rank, OrderQueues queues) => byRank.TryGet(rank, out var level) ? level : Open(rank, queues);

    internal void Discard(OrderQueues queues)
    {
        foreach (var level in all.Append(MarketOrders).Where(level => level.Anchor != Level.NoAnchor))
        {
            queues.Free(level.Anchor);
        }
    }

    private Level Open(long rank, OrderQueues queues)
    {
        if (rank == MarketRank)
        {
            MarketOrders.Anchor = MarketOrders.Anchor == Level.NoAnchor ? queues.NewAnchor() : MarketOrders.Anchor;
            return MarketOrders;
        }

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
