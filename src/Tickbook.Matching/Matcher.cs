namespace Tickbook.Matching;

/// <summary>
/// Matches orders in any number of books. IDs are unique across the books, quantities are positive, prices are integers
/// of at most 62 bits, and an order without a limit is a market order.
/// </summary>
internal sealed class Matcher
{
    private readonly OrderQueues queues = new();
    private readonly Allocator allocator;
    private readonly IMatchListener listener;

    public Matcher(IMatchListener listener) => (allocator, this.listener) = (new Allocator(queues), listener);

    /// <summary>False, and nothing happens, if an order with this ID is resting.</summary>
    public bool Enter(OrderBook book, long id, BookSide side, long? limit, long quantity, Restriction restriction = default)
    {
        if (queues.TryFind(id, out _))
        {
            return false;
        }

        var rank = Ladder.RankOf(side, limit);
        var opposite = book[side ^ BookSide.Ask];

        // The two sides rank with opposite signs, so an order reaches the ranks up to the negative of its own.
        if (opposite.Front <= -rank && !book.InAuction)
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

        if (restriction == Restriction.ImmediateOrCancel || (limit is null && !book.InAuction))
        {
            listener.Cancelled(id, quantity);
        }
        else
        {
            queues.Append(book[side].At(rank, queues), id, quantity);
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
        if (Ladder.RankOf(level.Ladder.Side, limit) != level.Rank || leaves > order.Leaves)
        {
            queues.Remove(id, out _);
            return Enter(level.Ladder.Book, id, level.Ladder.Side, limit, leaves, restriction);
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
        foreach (var side in (ReadOnlySpan<BookSide>)[BookSide.Bid, BookSide.Ask])
        {
            while (book[side].Best() is { IsMarket: true } level)
            {
                Cancel(queues[queues[level.Anchor].Next].Id);
            }
        }
    }

    /// <summary>Takes back what an empty book holds of the matcher's memory. The book must not be used again.</summary>
    public void Discard(OrderBook book)
    {
        book[BookSide.Bid].Discard(queues);
        book[BookSide.Ask].Discard(queues);
    }

    /// <summary>The resting IDs by price, then time. Entered in this order, they rebuild the book.</summary>
    public IEnumerable<long> Resting(OrderBook book) =>
        book[BookSide.Bid].Levels.Concat(book[BookSide.Ask].Levels).SelectMany(queues.Slots).Select(slot => queues[slot].Id);

    private long Sweep(Ladder ladder, long worstRank, long id, long quantity)
    {
        while (quantity > 0 && ladder.Best() is { } level && level.Rank <= worstRank)
        {
            var taken = (long)Int128.Min(quantity, level.Quantity);
            allocator.Allocate(level, taken, id, listener);
            quantity -= taken;
        }

        return quantity;
    }
}
