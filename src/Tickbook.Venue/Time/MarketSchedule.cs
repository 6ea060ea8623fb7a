namespace Tickbook.Venue;

/// <summary>The active markets, by the time of their next change. The others catch up when they are next asked for.</summary>
internal sealed class MarketSchedule(VenueClock clock)
{
    private static readonly Comparer<ProductMarket> Soonest = Comparer<ProductMarket>.Create(
        (one, other) =>
            one.NextChange != other.NextChange
                ? one.NextChange.CompareTo(other.NextChange)
                : string.CompareOrdinal(one.Product, other.Product)
    );

    private readonly PriorityQueue<ProductMarket, ProductMarket> due = new(Soonest);

    public ProductMarket? Next => due.TryPeek(out var market, out _) ? market : null;

    /// <summary>The next change in ticks of UTC, or the largest number if there is none.</summary>
    public long NextTicks { get; private set; } = long.MaxValue;

    public ProductMarket TakeNext()
    {
        var market = due.Dequeue();
        market.IsScheduled = false;
        NoteNext();
        return market;
    }

    /// <summary>Adds the market if it has become active.</summary>
    public void Watch(ProductMarket market)
    {
        if (!market.IsScheduled && market.IsActive)
        {
            market.IsScheduled = true;
            due.Enqueue(market, market);
            NoteNext();
        }
    }

    /// <summary>Works out the market's next change: that of its hours, midnight, or the end of a volatility auction.</summary>
    public void Update(ProductMarket market)
    {
        if (market.IsScheduled)
        {
            due.Remove(market, out _, out _);
            market.IsScheduled = false;
            NoteNext();
        }

        var today = market.Today;
        var next = today.NextChangeAfter(clock.TimeOfDay);
        var byHours = Frankfurt.FromLocal(today.Day.AddDays(next is null ? 1 : 0).ToDateTime(next ?? TimeOnly.MinValue));
        var auctionEnds = market.Interrupted.Select(book => book.AuctionEnds).Append(market.AuctionEnds).Min();
        market.NextChange = auctionEnds < byHours ? auctionEnds.Value : byHours;
        Watch(market);
    }

    private void NoteNext() => NextTicks = Next?.NextChange.UtcTicks ?? long.MaxValue;
}
