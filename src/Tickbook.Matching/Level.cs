namespace Tickbook.Matching;

/// <summary>The orders of one side at one price.</summary>
internal sealed class Level(Ladder ladder, int anchor)
{
    public Ladder Ladder { get; } = ladder;

    /// <summary>The slot that closes the queue's ring: the oldest order follows it, and the newest comes before it.</summary>
    public int Anchor { get; } = anchor;

    /// <summary>The price as <see cref="Ladder.RankOf"/> gives it.</summary>
    public long Rank { get; set; }

    public int Orders { get; set; }

    /// <summary>Two orders can already add up to more than 64 bits.</summary>
    public Int128 Quantity { get; set; }

    /// <summary>Built when the level trades pro rata, and given up when a trade empties it.</summary>
    public SizeRanking? BySize { get; set; }

    public bool IsMarket => Rank == Ladder.MarketRank;

    public long Price => Ladder.Side == BookSide.Bid ? -Rank : Rank;
}
