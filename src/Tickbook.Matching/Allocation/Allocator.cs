using System.Diagnostics;
using System.Numerics;

namespace Tickbook.Matching;

/// <summary>Shares a quantity out among the orders of one level, by the schemes of Annex E.</summary>
internal sealed class Allocator(OrderQueues queues)
{
    // Up to this size of a level, the cube of its quantity fits 128 bits.
    private const long LargestFor128Bits = 1L << 41;

    private readonly ProRataAllocator proRata = new(queues);

    public void Allocate(Level level, Int128 quantity, long price, long takerId, ITradeListener listener)
    {
        Debug.Assert(quantity > 0 && quantity <= level.Quantity);
        switch (level.Side.Book.Scheme)
        {
            case AllocationScheme.Time:
                ByTime(level, quantity, price, takerId, listener);
                break;
            case AllocationScheme.ProRata:
                proRata.Allocate(level, quantity, price, takerId, listener);
                break;
            default:
                ByTimeProRata(level, quantity, price, takerId, listener);
                break;
        }

        level.Quantity -= quantity;
    }

    // toFill × (1 − (1 − size ÷ behind)²), rounded up and at most the size. Behind is the order's size and all younger ones.
    private static long TimeProRataShare<T>(T toFill, T size, T behind)
        where T : IBinaryInteger<T>
    {
        var square = behind * behind;
        var share = ((toFill * size * (behind + behind - size)) + square - T.One) / square;
        return long.CreateChecked(T.Min(share, size));
    }

    private void ByTime(Level level, Int128 toFill, long price, long takerId, ITradeListener listener)
    {
        level.BySize?.Forget();
        while (toFill > 0)
        {
            ref var order = ref queues[queues.Oldest(level)];
            var share = (long)Int128.Min(toFill, order.Leaves);
            toFill -= share;
            listener.Traded(takerId, order.Id, price, share);
            queues.Fill(ref order, share);
        }
    }

    private void ByTimeProRata(Level level, Int128 toFill, long price, long takerId, ITradeListener listener)
    {
        level.BySize?.Forget();
        var behind = level.Quantity;
        for (var slot = queues.Oldest(level); toFill > 0;)
        {
            ref var order = ref queues[slot];
            var share =
                behind <= LargestFor128Bits
                    ? TimeProRataShare<Int128>(toFill, order.Leaves, behind)
                    : TimeProRataShare<BigInteger>(toFill, order.Leaves, behind);
            toFill -= share;
            behind -= order.Leaves;
            slot = order.Next;
            listener.Traded(takerId, order.Id, price, share);
            queues.Fill(ref order, share);
        }
    }
}
