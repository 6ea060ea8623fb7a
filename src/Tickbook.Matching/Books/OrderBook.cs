namespace Tickbook.Matching;

/// <summary>The bids and asks of one series. A <see cref="Matcher"/> works on it.</summary>
public sealed class OrderBook
{
    /// <summary>An empty book.</summary>
    public OrderBook()
    {
        Bids = new PriceLevels(this, isBid: true);
        Asks = new PriceLevels(this, isBid: false);
        Bids.Opposite = Asks;
        Asks.Opposite = Bids;
    }

    /// <summary>The buy orders.</summary>
    public PriceLevels Bids { get; }

    /// <summary>The sell orders.</summary>
    public PriceLevels Asks { get; }

    /// <summary>How a price level is shared out: pro rata, or by time. It may change while orders rest.</summary>
    public bool ProRata { get; set; }

    /// <summary>While set, orders rest without matching. <see cref="Matcher.Uncross"/> ends it.</summary>
    public bool InAuction { get; set; }
}
