using System.Numerics;
using System.Runtime.CompilerServices;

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
        else if (level.Quantity <= SizeRanking.LargestSize)
        {
            ProRata(level, (ulong)quantity, takerId, queues, listener);
        }
        else
        {
            ProRataOfAnySize(level, quantity, takerId, queues, listener);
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

    // Largest first, each with ceil(still to fill × its size ÷ the size of it and all behind it).
    private static void ProRataOfAnySize(
        Level level,
        BigInteger toFill,
        long takerId,
        OrderQueues queues,
        ITradeListener listener
    )
    {
        level.BySize?.Forget();
        BigInteger behind = level.Quantity;
        foreach (var slot in queues.Slots(level).OrderByDescending(slot => queues[slot].Leaves).TakeWhile(_ => toFill > 0))
        {
            var share = (long)(((toFill * queues[slot].Leaves) + behind - 1) / behind);
            toFill -= share;
            behind -= queues[slot].Leaves;
            Fill(ref queues[slot], share, level.Price, takerId, queues, listener);
        }
    }

    // The same, for a level whose products fit 64 bits.
    private static void ProRata(Level level, ulong toFill, long takerId, OrderQueues queues, ITradeListener listener)
    {
        var ranking = level.BySize ??= new SizeRanking();
        var places = ranking.Update(level, queues);
        var members = ranking.Members;
        var (at, behind, price, share) = (places.Length, (ulong)level.Quantity, level.Price, 0UL);
        while (toFill > 0)
        {
            ref var place = ref places[--at];
            var (slot, arrival) = members[~(int)place];
            ref var order = ref queues[slot];
            if (order.Arrival != arrival)
            {
                place = 0;
                continue;
            }

            // Neighbours mostly get the same share, and to verify the last one is far quicker than to divide.
            var size = place >> SizeRanking.SizeShift;
            if ((share * behind) - (toFill * size) >= behind)
            {
                share = ((toFill * size) + behind - 1) / behind;
            }

            toFill -= share;
            behind -= size;
            place -= share << SizeRanking.SizeShift;
            Fill(ref order, (long)share, price, takerId, queues, listener);
        }

        ranking.Settle(from: at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(
        ref RestingOrder order,
        long share,
        long price,
        long takerId,
        OrderQueues queues,
        ITradeListener listener
    )
    {
        listener.Traded(takerId, order.Id, price, share);
        order.Leaves -= share;
        if (order.Leaves == 0)
        {
            queues.Remove(order.Id, out _);
        }
    }
}
