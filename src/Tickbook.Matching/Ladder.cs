namespace Tickbook.Matching;

/// <summary>
/// One side's price levels: a hash table finds a price and a heap the best one, so the distance between prices costs nothing.
/// A level that runs empty stays until it is in the way, because orders tend to come back to it.
/// </summary>
internal sealed class Ladder(OrderBook book, BookSide side)
{
    /// <summary>Market orders come before every limit.</summary>
    public const long MarketRank = long.MinValue + 1;

    private const int SweepMargin = 8;

    private readonly List<Level> all = [];
    private readonly KeyTable<Level> byRank = new();
    private readonly PriorityQueue<Level, long> bestFirst = new();
    private readonly Stack<Level> spare = new();
    private int sweepAt = SweepMargin;

    public OrderBook Book { get; } = book;

    public BookSide Side { get; } = side;

    /// <summary>No order ranks lower than this, so most arrivals are known not to cross without a look at the levels.</summary>
    public long Front { get; private set; } = long.MaxValue;

    /// <summary>The levels that hold orders, best first.</summary>
    public IEnumerable<Level> Levels => all.Where(level => level.Orders > 0).OrderBy(level => level.Rank);

    /// <summary>On both sides the lower rank is the better price: an ask ranks as its price, a bid as the negative.</summary>
    public static long RankOf(BookSide side, long? limit) => limit is { } price ? price * ((2 * (int)side) - 1) : MarketRank;

    public Level? Best()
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

    public Level At(long rank, OrderQueues queues) => byRank.TryGet(rank, out var level) ? level : Open(rank, queues);

    public void Discard(OrderQueues queues) => all.ForEach(level => queues.Free(level.Anchor));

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
