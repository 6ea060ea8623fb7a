namespace Tickbook.Matching;

/// <summary>The orders of one side at one price.</summary>
internal sealed class Level(PriceLevels side, int anchor)
{
    /// <summary>The anchor of a market orders' level that has never held one.</summary>
    public const int NoAnchor = -1;

    public PriceLevels Side { get; } = side;

    /// <summary>The slot that closes the queue's ring: the oldest order follows it, and the newest comes before it.</summary>
    public int Anchor { get; set; } = anchor;

    /// <summary>The price as <see cref="PriceLevels.RankOf"/> gives it.</summary>
    public long Rank { get; set; }

    public int Orders { get; set; }

    /// <summary>What its orders have left. The sum of two orders can already pass 64 bits.</summary>
    public Int128 Quantity { get; set; }

    /// <summary>Built when the level trades pro rata, and given up when a trade empties it.</summary>
    public SizeRanking? BySize { get; set; }

    public bool IsMarket => Rank == PriceLevels.MarketRank;

    public long Price => Side.PriceOf(Rank);
}
