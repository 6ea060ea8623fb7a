namespace Tickbook.Matching;

/// <summary>
/// Matches orders in any number of books. IDs are unique across the books, quantities are positive, prices are integers
/// of at most 62 bits, and an order without a limit is a market order.
/// </summary>
public sealed class Matcher
{
    private readonly OrderQueues queues;
    private readonly Allocator allocator;
    private readonly ContinuousMatching continuous;
    private readonly IMatchListener listener;

    /// <summary>A matcher without orders.</summary>
    /// <param name="listener">Receives the events.</param>
    /// <param name="guard">Without one, any two orders may trade at any price.</param>
    /// <param name="idsAreSmall">Whether IDs count from 0 and are used again, so that they can index an array.</param>
    public Matcher(IMatchListener listener, IMatchGuard? guard = null, bool idsAreSmall = false)
    {
        queues = new OrderQueues(idsAreSmall);
        this.listener = listener;
        allocator = new Allocator(queues);
        continuous = new ContinuousMatching(queues, allocator, listener, guard);
    }

    /// <summary>False, and nothing happens, if an order with this ID is resting.</summary>
    public bool Enter(PriceLevels side, long id, long? limit, long quantity, Restriction restriction = default)
    {
        if (queues.TryFind(id, out _))
        {
            return false;
        }

        // The two sides rank with opposite signs, so an order reaches the ranks up to the negative of its own.
        var book = side.Book;
        var rank = side.RankOf(limit);
        if (side.Opposite.Front <= -rank || book.Links is not null || book.MarketRange is not null)
        {
            continuous.ReleaseMarketOrders(side, limit is null ? PriceLevels.NoRank : rank);
            if (restriction != Restriction.BookOrCancel)
            {
                quantity = continuous.Match(side, id, rank, quantity);
            }
            else if (continuous.WouldTrade(side, rank))
            {
                restriction = Restriction.ImmediateOrCancel;
            }

            if (quantity == 0)
            {
                return true;
            }
        }

        if (restriction == Restriction.ImmediateOrCancel || (limit is null && !book.InAuction && book.MarketRange is null))
        {
            listener.Cancelled(id, quantity);
        }
        else
        {
            queues.Append(side.At(rank, queues), id, quantity);
            listener.Rested(id, quantity);
        }

        return true;
    }

    /// <summary>Puts an order at the end of its queue without matching it and without a report. Its ID must be free.</summary>
    public void Restore(PriceLevels side, long id, long? limit, long quantity) =>
        queues.Append(side.At(side.RankOf(limit), queues), id, quantity);

    /// <summary>Only a reduction keeps the order's place in its queue. False if it is not resting.</summary>
    public bool Modify(long id, long? limit, long leaves, Restriction restriction = default)
    {
        if (!queues.TryFind(id, out var slot))
        {
            return false;
        }

        var level = queues[slot].Level;
        if (level.Side.RankOf(limit) != level.Rank || leaves > queues[slot].Leaves)
        {
            Remove(id);
            return Enter(level.Side, id, limit, leaves, restriction);
        }

        queues.Reduce(slot, leaves);
        return true;
    }

    /// <summary>False if the order is not resting.</summary>
    public bool Cancel(long id)
    {
        if (!queues.Remove(id, out var leaves))
        {
            return false;
        }

        listener.Cancelled(id, leaves);
        return true;
    }

    /// <summary>Takes an order out of its queue, if it is resting, without a report.</summary>
    public void Remove(long id) => queues.Remove(id, out _);

    /// <summary>Ends an auction: trades all that crosses at one price, then cancels market orders that may not wait.</summary>
    public void Uncross(OrderBook book, long? lastPrice)
    {
        Auction.Run(book, lastPrice, allocator, listener);
        book.InAuction = false;
        foreach (var level in (ReadOnlySpan<Level>)[book.Bids.MarketOrders, book.Asks.MarketOrders])
        {
            while (level.Orders > 0 && book.MarketRange is null)
            {
                Cancel(queues[queues.Oldest(level)].Id);
            }
        }
    }

    /// <summary>Lets the waiting market orders of a book trade with what orders in linked books have come to offer.</summary>
    public void ReleaseMarketOrders(OrderBook book)
    {
        continuous.ReleaseMarketOrders(book.Bids);
        continuous.ReleaseMarketOrders(book.Asks);
    }

    /// <summary>Frees the slots that an empty book occupies in the matcher. The book must not be used again.</summary>
    public void Discard(OrderBook book)
    {
        book.Bids.Discard(queues);
        book.Asks.Discard(queues);
    }

    /// <summary>The resting IDs: bids, then asks, each by price and time.</summary>
    public IEnumerable<long> Resting(OrderBook book) =>
        book.Bids.Levels.Concat(book.Asks.Levels).SelectMany(queues.Slots).Select(slot => queues[slot].Id);

    /// <summary>The older orders at a resting order's price, and what they have left. Null if it is not resting.</summary>
    public (int Orders, Int128 Quantity)? FindAhead(long id)
    {
        if (!queues.TryFind(id, out var own))
        {
            return null;
        }

        var ahead = queues.Slots(queues[own].Level).TakeWhile(slot => slot != own).ToList();
        return (ahead.Count, ahead.Aggregate(Int128.Zero, (sum, slot) => sum + queues[slot].Leaves));
    }
}
