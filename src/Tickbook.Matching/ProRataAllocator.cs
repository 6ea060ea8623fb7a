using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tickbook.Matching;

/// <summary>Largest first, each with ceil(still to fill × its size ÷ the size of it and all behind it).</summary>
internal sealed class ProRataAllocator(OrderQueues queues)
{
    private readonly Stack<SizeRanking> spare = new();

    // The places of the orders just served, with their new sizes. They are written downward, from a block of zeros.
    private ulong[] served = [];

    private int ServedEnd => served.Length - SizeRanking.Block;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Allocate(Level level, Int128 quantity, long takerId, ITradeListener listener)
    {
        if (level.Quantity > Place.LargestSize)
        {
            AllocateAnySize(level, quantity, takerId, listener);
            return;
        }

        if (ServedEnd < level.Orders)
        {
            served = new ulong[(2 * level.Orders) + SizeRanking.Block];
        }

        var ranking = level.BySize ??= spare.TryPop(out var used) ? used : new SizeRanking();
        ranking.Update(level, queues.All);
        for (var at = Serve(level, ranking, (ulong)quantity, takerId, listener); at < ServedEnd;)
        {
            if (Place.Size(served[at]) > 0)
            {
                at += ranking.MergeRun(served.AsSpan(at));
            }
            else
            {
                queues.Remove(queues[ranking.Slots[Place.Seniority(served[at++])]].Id, out _);
            }
        }

        // Trading moves from price to price, and a ranking that moves with it needs no new memory.
        if (level.Orders == 0)
        {
            spare.Push(ranking);
            level.BySize = null;
        }
    }

    // Dividing first lets the processor work on several orders at once, as only the product waits for the order before.
    // The 32 bits of the fraction are off by less than toFill ÷ 2³², and a share that is not whole is at least
    // 1 ÷ behind above a whole number. So while toFill × behind fits 32 bits, the result is exact.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Share(ulong toFill, ulong size, ulong behind) =>
        (toFill * behind) >> 32 == 0
            ? ((toFill * ((size << 32) / behind)) + uint.MaxValue) >> 32
            : ((toFill * size) + behind - 1) / behind;

    // Returns where the served places start. Inlined, the loop would run short of registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Serve(Level level, SizeRanking ranking, ulong toFill, long takerId, ITradeListener listener)
    {
        var (places, slots, orders) = (ranking.Places, ranking.Slots, queues.All);
        var (served, at, start) = (this.served, ranking.Count, ServedEnd);
        var (behind, price, share) = ((ulong)level.Quantity, level.Price, 0UL);
        while (toFill > 0)
        {
            var place = places[--at];
            ref var order = ref orders[slots[Place.Seniority(place)]];
            if (order.Seniority != Place.Seniority(place) || order.Level != level)
            {
                continue;
            }

            // Shares never grow, so after one of a single lot all are single lots.
            var size = Place.Size(place);
            if (share != 1)
            {
                share = Share(toFill, size, behind);
            }

            toFill -= share;
            behind -= size;
            order.Leaves = (long)(size - share);
            served[--start] = Place.Less(place, share);
            listener.Traded(takerId, order.Id, price, (long)share);
        }

        ranking.Count = at;
        return start;
    }

    // Slow, for a level whose sizes do not fit a place.
    private void AllocateAnySize(Level level, BigInteger toFill, long takerId, ITradeListener listener)
    {
        level.BySize?.Forget();
        BigInteger behind = level.Quantity;
        foreach (var slot in queues.Slots(level).OrderByDescending(slot => queues[slot].Leaves).TakeWhile(_ => toFill > 0))
        {
            var share = (long)(((toFill * queues[slot].Leaves) + behind - 1) / behind);
            toFill -= share;
            behind -= queues[slot].Leaves;
            listener.Traded(takerId, queues[slot].Id, level.Price, share);
            queues.Fill(ref queues[slot], share);
        }
    }
}
