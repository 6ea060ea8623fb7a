namespace Tickbook.Matching;

/// <summary>The bids and asks of one series. A <see cref="Matcher"/> works on it.</summary>
internal sealed class OrderBook
{
    private readonly Ladder[] sides;

    public OrderBook() => sides = [new Ladder(this, BookSide.Bid), new Ladder(this, BookSide.Ask)];

    /// <summary>How a price level is shared out: pro rata, or by time. It may change while orders rest.</summary>
    public bool ProRata { get; set; }

    /// <summary>While set, orders rest without matching. <see cref="Matcher.Uncross"/> ends it.</summary>
    public bool InAuction { get; set; }

    public Ladder this[BookSide side] => sides[(int)side];
}
