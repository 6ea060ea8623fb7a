using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tickbook.Matching;

/// <summary>
/// A level's orders in pro-rata priority. It is brought up to date only when the level trades, so entries and cancels never
/// touch it. A trade leaves it nearly in order, so the served orders are merged back instead of sorting it again.
/// </summary>
internal sealed class SizeRanking
{
    /// <summary>Ranks move this many at a time. As many zeros lie below the lowest, and as much room above the highest.</summary>
    public const int Block = 8;

    private const int MostToInsert = 512;

    // Seniorities are handed out downward. When they run out, the level is ranked afresh.
    private int lowestSeniority;

    /// <summary>Values of <see cref="ProRataRank"/> in rising order. Those of orders that have left may remain.</summary>
    public ulong[] Ranks { get; private set; } = [];

    /// <summary>How many of <see cref="Ranks"/> are in use. Lowering it removes the highest ranks.</summary>
    public int Count { get; set; }

    /// <summary>By seniority, the slot that each order had when it was ranked.</summary>
    public int[] Slots { get; private set; } = [];

    /// <summary>Makes the next update rank all orders afresh. Needed when the level trades by another scheme.</summary>
    public void Forget() => lowestSeniority = 0;

    /// <summary>Adds the orders that arrived since the last trade.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Update(Level level, RestingOrder[] orders)
    {
        var newest = orders[level.Anchor].Previous;
        var arrived = 0;
        for (var slot = newest; orders[slot].Seniority == RestingOrder.Unranked; slot = orders[slot].Previous)
        {
            arrived++;
        }

        if (arrived >= lowestSeniority || Count > (4 * level.Orders) + 64)
        {
            Restart(arrived = level.Orders);
        }

        var end = lowestSeniority;
        lowestSeniority -= arrived;
        for (var (slot, seniority) = (newest, lowestSeniority); seniority < end; seniority++)
        {
            ref var order = ref orders[slot];
            order.Seniority = seniority;
            Slots[seniority] = slot;
            slot = order.Previous;
            Ranks[Count++] = ProRataRank.Of(order.Leaves, seniority);
            if (arrived <= MostToInsert)
            {
                Sink(Ranks, Count - 1);
            }
        }

        if (arrived > MostToInsert)
        {
            Ranks.AsSpan(0, Count).Sort();
        }
    }

    /// <summary>To be called before a modification makes an order smaller.</summary>
    public void Reduce(in RestingOrder order, long leaves)
    {
        if (lowestSeniority > 0 && order.Seniority != RestingOrder.Unranked)
        {
            var at = Ranks.AsSpan(0, Count).BinarySearch(ProRataRank.Of(order.Leaves, order.Seniority));
            Ranks[at] = ProRataRank.Of(leaves, order.Seniority);
            Sink(Ranks, at);
        }
    }

    /// <summary>
    /// Puts back the first of <paramref name="served"/>, for as long as they rise, and says how many that was.
    /// They must end with a <see cref="Block"/> of zeros.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int MergeRun(ReadOnlySpan<ulong> served)
    {
        var ranks = Ranks;
        var old = Count - 1;
        var highest = ranks[old];
        var length = 0;
        var below = 0;
        var falls = 0UL;
        for (; falls == 0; length += Block)
        {
            var window = served.Slice(length, Block + 1);
            var block = Vector512.Create(window);
            block.CopyTo(ranks.AsSpan(old + 1 + length, Block));
            falls = Vector512.GreaterThan(block, Vector512.Create(window[1..])).ExtractMostSignificantBits();
            var lower = Vector512.LessThan(block, Vector512.Create(highest)).ExtractMostSignificantBits();
            below += BitOperations.PopCount(lower & (falls ^ (falls - 1)));
        }

        // Most of the run now lies where it belongs. Only its start, below the highest rank so far, has to be merged.
        for (var to = old + below; below > 0;)
        {
            var rank = served[--below];
            for (; highest > rank; highest = ranks[--old])
            {
                ranks[to--] = highest;
            }

            ranks[to--] = rank;
        }

        length += BitOperations.TrailingZeroCount(falls) + 1 - Block;
        Count += length;
        return length;
    }

    // Moves one rank down to where it belongs. Each lane keeps its own, takes the one below it or takes the newcomer,
    // whichever of the three is in the middle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sink(Span<ulong> ranks, int at)
    {
        var rank = ranks[at];
        var newcomer = Vector512.Create(rank);
        do
        {
            var window = ranks.Slice(at -= Block, Block + 1);
            var own = Vector512.Create<ulong>(window[1..]);
            Vector512.Max(Vector512.Create<ulong>(window), Vector512.Min(own, newcomer)).CopyTo(window[1..]);
        } while (ranks[at] > rank);
    }

    private void Restart(int orders)
    {
        if (Slots.Length < (2 * orders) + 16)
        {
            Slots = new int[(4 * orders) + 32];
            Ranks = new ulong[Block + Slots.Length + Block];
        }

        Count = Block;
        lowestSeniority = Slots.Length;
    }
}
