using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tickbook.Matching;

/// <summary>Serves the largest first. Each gets ceil(still to fill × its size ÷ the size of it and all behind it).</summary>
internal sealed class ProRataAllocator(OrderQueues queues)
{
    private readonly Stack<SizeRanking> spare = new();

    // The ranks of the orders just served, with their new sizes. They are written downward, from a block of zeros.
    private ulong[] served = [];

    private int ServedEnd => served.Length - SizeRanking.Block;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Allocate(Level level, Int128 quantity, long price, long takerId, ITradeListener listener)
    {
        if (level.Quantity > ProRataRank.LargestSize)
        {
            AllocateAnySize(level, quantity, price, takerId, listener);
            return;
        }

        if (ServedEnd < level.Orders)
        {
            served = new ulong[(2 * level.Orders) + SizeRanking.Block];
        }

        var ranking = level.BySize ??= spare.TryPop(out var used) ? used : new SizeRanking();
        ranking.Update(level, queues.All);
        for (var at = Serve(level, ranking, (ulong)quantity, price, takerId, listener); at < ServedEnd;)
        {
            if (ProRataRank.Size(served[at]) > 0)
            {
                at += ranking.MergeRun(served.AsSpan(at));
            }
            else
            {
                queues.Remove(queues[ranking.Slots[ProRataRank.Seniority(served[at++])]].Id, out _);
            }
        }

        // The next level that trades takes over this ranking, and so needs no new memory.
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

    // Returns where the served ranks start. Inlined, the loop would run short of registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Serve(Level level, SizeRanking ranking, ulong toFill, long price, long takerId, ITradeListener listener)
    {
        var ranks = ranking.Ranks;
        var slots = ranking.Slots;
        var orders = queues.All;
        var served = this.served;
        var at = ranking.Count;
        var start = ServedEnd;
        var behind = (ulong)level.Quantity;
        var share = 0UL;
        while (toFill > 0)
        {
            var rank = ranks[--at];
            ref var order = ref orders[slots[ProRataRank.Seniority(rank)]];
            if (order.Seniority != ProRataRank.Seniority(rank) || order.Level != level)
            {
                continue;
            }

            // Shares never grow, so after one of a single lot all are single lots.
            var size = ProRataRank.Size(rank);
            if (share != 1)
            {
                share = Share(toFill, size, behind);
            }

            toFill -= share;
            behind -= size;
            order.Leaves = (long)(size - share);
            served[--start] = ProRataRank.Less(rank, share);
            listener.Traded(takerId, order.Id, price, (long)share);
        }

        ranking.Count = at;
        return start;
    }

    // The plain and slow form, for a level that holds more than 32 bits of quantity.
    private void AllocateAnySize(Level level, BigInteger toFill, long price, long takerId, ITradeListener listener)
    {
        level.BySize?.Forget();
        BigInteger behind = level.Quantity;
        foreach (var slot in queues.Slots(level).OrderByDescending(slot => queues[slot].Leaves).TakeWhile(_ => toFill > 0))
        {
            var share = (long)(((toFill * queues[slot].Leaves) + behind - 1) / behind);
            toFill -= share;
            behind -= queues[slot].Leaves;
            listener.Traded(takerId, queues[slot].Id, price, share);
            queues.Fill(ref queues[slot], share);
        }
    }
}
