namespace Tickbook.Matching;

/// <summary>The bids and asks of one series, for a <see cref="Matcher"/>. Its settings may change while orders rest.</summary>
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

    /// <summary>How a price level is shared out.</summary>
    public AllocationScheme Scheme { get; set; }

    /// <summary>While set, orders rest without matching, and no path leads through the book.</summary>
    public bool InAuction { get; set; }

    /// <summary>
    /// How far beyond the best limit of its own side a market order may trade. Its rest then waits in the book. If this is
    /// null, it trades at any price and its rest is cancelled.
    /// </summary>
    public long? MarketRange { get; set; }

    /// <summary>Whether it holds orders that continuous trading would have matched or cancelled.</summary>
    public bool NeedsUncrossing =>
        Bids.BestPrice >= Asks.BestPrice || (MarketRange is null && Bids.MarketOrders.Orders + Asks.MarketOrders.Orders > 0);

    /// <summary>The books that it trades with. Null until there is a spread among them, as no path exists without one.</summary>
    internal LinkedBooks? Links { get; set; }
}
