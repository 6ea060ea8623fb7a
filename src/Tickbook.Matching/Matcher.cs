namespace Tickbook.Matching;

/// <summary>
/// Matches orders in any number of books. IDs are unique across the books, quantities are positive, prices are integers
/// of at most 62 bits, and an order without a limit is a market order.
/// </summary>
public sealed class Matcher
{
    private readonly OrderQueues queues = new();
    private readonly Allocator allocator;
    private readonly IMatchListener listener;

    /// <summary>A matcher without orders.</summary>
    public Matcher(IMatchListener listener)
    {
        this.listener = listener;
        allocator = new Allocator(queues);
    }

    /// <summary>False, and nothing happens, if an order with this ID is resting.</summary>
    public bool Enter(PriceLevels side, long id, long? limit, long quantity, Restriction restriction = default)
    {
        if (queues.TryFind(id, out _))
        {
            return false;
        }

        var rank = side.RankOf(limit);
        var opposite = side.Opposite;

        // The two sides rank with opposite signs, so an order reaches the ranks up to the negative of its own.
        if (opposite.Front <= -rank && !side.Book.InAuction)
        {
            if (restriction != Restriction.BookOrCancel)
            {
                quantity = Sweep(opposite, -rank, id, quantity);
            }
            else if (opposite.Best()?.Rank <= -rank)
            {
                restriction = Restriction.ImmediateOrCancel;
            }

            if (quantity == 0)
            {
                return true;
            }
        }

        if (restriction == Restriction.ImmediateOrCancel || (limit is null && !side.Book.InAuction))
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

    /// <summary>Only a reduction keeps the order's place in its queue. False if it is not resting.</summary>
    public bool Modify(long id, long? limit, long leaves, Restriction restriction = default)
    {
        if (!queues.TryFind(id, out var slot))
        {
            return false;
        }

        ref var order = ref queues[slot];
        var level = order.Level;
        if (level.Side.RankOf(limit) != level.Rank || leaves > order.Leaves)
        {
            queues.Remove(id, out _);
            return Enter(level.Side, id, limit, leaves, restriction);
        }

        level.Quantity -= order.Leaves - leaves;
        level.BySize?.Reduce(order, leaves);
        order.Leaves = leaves;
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

    /// <summary>Ends an auction: trades all that crosses at one price, then cancels the market orders that are left.</summary>
    public void Uncross(OrderBook book, long? lastPrice)
    {
        Auction.Run(book, lastPrice, allocator, listener);
        book.InAuction = false;
        foreach (var side in (ReadOnlySpan<PriceLevels>)[book.Bids, book.Asks])
        {
            while (side.Best() is { IsMarket: true } level)
            {
                Cancel(queues[queues[level.Anchor].Next].Id);
            }
        }
    }

    /// <summary>Frees the slots that an empty book occupies in the matcher. The book must not be used again.</summary>
    public void Discard(OrderBook book)
    {
        book.Bids.Discard(queues);
        book.Asks.Discard(queues);
    }

    /// <summary>The resting IDs by price, then time. Entered in this order, they rebuild the book.</summary>
    public IEnumerable<long> Resting(OrderBook book) =>
        book.Bids.Levels.Concat(book.Asks.Levels).SelectMany(queues.Slots).Select(slot => queues[slot].Id);

    private long Sweep(PriceLevels side, long worstRank, long id, long quantity)
    {
        while (quantity > 0 && side.Best() is { } level && level.Rank <= worstRank)
        {
            var taken = (long)Int128.Min(quantity, level.Quantity);
            allocator.Allocate(level, taken, id, listener);
            quantity -= taken;
        }

        return quantity;
    }
}
