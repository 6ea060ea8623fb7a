using System.Numerics;

namespace Tickbook.Matching;

/// <summary>Shares a quantity out among the orders of one level, by the two schemes of Annex E.</summary>
internal static class Allocator
{
    /// <summary>The level must hold at least <paramref name="quantity"/>.</summary>
    public static void Allocate(Level level, Int128 quantity, long takerId, OrderQueues queues, ITradeListener listener)
    {
        if (!level.Ladder.Book.ProRata)
        {
            ByTime(level, quantity, takerId, queues, listener);
        }
        else if (level.Quantity <= uint.MaxValue)
        {
            ProRata(level, (ulong)quantity, takerId, queues, listener);
        }
        else
        {
            ProRata(level, (BigInteger)quantity, takerId, queues, listener);
        }

        level.Quantity -= quantity;
    }

    // Oldest first, each in full.
    private static void ByTime(Level level, Int128 toFill, long takerId, OrderQueues queues, ITradeListener listener)
    {
        level.BySize?.Forget();
        while (toFill > 0)
        {
            ref var order = ref queues[queues[level.Anchor].Next];
            var share = (long)Int128.Min(toFill, order.Leaves);
            toFill -= share;
            Fill(ref order, share, level.Price, takerId, queues, listener);
        }
    }

    // Largest first, each with ceil(still to fill × its size ÷ the size of it and all after it). T must hold that product.
    private static void ProRata<T>(Level level, T toFill, long takerId, OrderQueues queues, ITradeListener listener)
        where T : IBinaryInteger<T>
    {
        var ranking = level.BySize ??= new SizeRanking();
        var places = ranking.Update(level, queues);
        var behind = T.CreateTruncating(level.Quantity);
        var price = level.Price;
        var at = places.Length;
        while (toFill > T.Zero)
        {
            ref var place = ref places[--at];
            ref var order = ref queues[place.Slot];
            if (order.Arrival != place.Arrival)
            {
                place.Leaves = 0;
                continue;
            }

            var size = T.CreateTruncating(place.Leaves);
            var share = ((toFill * size) + behind - T.One) / behind;
            toFill -= share;
            behind -= size;
            place.Leaves -= long.CreateTruncating(share);
            Fill(ref order, long.CreateTruncating(share), price, takerId, queues, listener);
        }

        ranking.Settle(from: at);
    }

    private static void Fill(ref RestingOrder order, long share, long price, long takerId, OrderQueues queues, ITradeListener listener)
    {
        order.Leaves -= share;
        if (order.Leaves == 0)
        {
            queues.Remove(order.Id, out _);
        }

        listener.Traded(takerId, order.Id, price, share);
    }
}
