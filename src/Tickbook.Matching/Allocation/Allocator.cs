namespace Tickbook.Matching;

/// <summary>Shares a quantity out among the orders of one level, by the two schemes of Annex E.</summary>
internal sealed class Allocator(OrderQueues queues)
{
    private readonly ProRataAllocator proRata = new(queues);

    /// <summary>The level must hold at least <paramref name="quantity"/>.</summary>
    public void Allocate(Level level, Int128 quantity, long takerId, ITradeListener listener)
    {
        if (level.Side.Book.ProRata)
        {
            proRata.Allocate(level, quantity, takerId, listener);
        }
        else
        {
            ByTime(level, quantity, takerId, listener);
        }

        level.Quantity -= quantity;
    }

    // Oldest first, each in full.
    private void ByTime(Level level, Int128 toFill, long takerId, ITradeListener listener)
    {
        level.BySize?.Forget();
        while (toFill > 0)
        {
            ref var order = ref queues[queues[level.Anchor].Next];
            var share = (long)Int128.Min(toFill, order.Leaves);
            toFill -= share;
            listener.Traded(takerId, order.Id, level.Price, share);
            queues.Fill(ref order, share);
        }
    }
}
