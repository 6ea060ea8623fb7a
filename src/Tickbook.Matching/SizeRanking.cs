using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tickbook.Matching;

/// <summary>
/// A level's orders in pro-rata priority. It is brought up to date only when the level trades, so entries and cancels never
/// touch it, and it is mended rather than sorted, because a trade leaves it nearly in order.
/// </summary>
internal sealed class SizeRanking
{
    /// <summary>Places move this many at a time. As many zeros lie below the lowest, and as much room above the highest.</summary>
    public const int Block = 8;

    private const int MostToInsert = 512;

    // Seniorities are handed out downward. When they run out, the level is ranked afresh.
    private int lowestSeniority;

    /// <summary>Each a <see cref="Place"/>, the first to be served last. Those of orders that have left may remain.</summary>
    public ulong[] Places { get; private set; } = [];

    /// <summary>How many of <see cref="Places"/> are in use. To lower it takes the highest out.</summary>
    public int Count { get; set; }

    /// <summary>By seniority, the slot that each order had when it was ranked.</summary>
    public int[] Slots { get; private set; } = [];

    /// <summary>To be called when the level trades without it.</summary>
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
            Places[Count++] = Place.Of(order.Leaves, seniority);
            if (arrived <= MostToInsert)
            {
                Sink(Places, Count - 1);
            }
        }

        if (arrived > MostToInsert)
        {
            Places.AsSpan(0, Count).Sort();
        }
    }

    /// <summary>To be called before a modification makes an order smaller.</summary>
    public void Reduce(in RestingOrder order, long leaves)
    {
        if (lowestSeniority > 0 && order.Seniority != RestingOrder.Unranked)
        {
            var at = Places.AsSpan(0, Count).BinarySearch(Place.Of(order.Leaves, order.Seniority));
            Places[at] = Place.Of(leaves, order.Seniority);
            Sink(Places, at);
        }
    }

    /// <summary>
    /// Puts back the first of <paramref name="served"/>, for as long as they rise, and says how many that was.
    /// They must end with a <see cref="Block"/> of zeros.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int MergeRun(ReadOnlySpan<ulong> served)
    {
        var (places, old) = (Places, Count - 1);
        var (highest, length, below, falls) = (places[old], 0, 0, 0UL);
        for (; falls == 0; length += Block)
        {
            var window = served.Slice(length, Block + 1);
            var block = Vector512.Create(window);
            block.CopyTo(places.AsSpan(old + 1 + length, Block));
            falls = Vector512.GreaterThan(block, Vector512.Create(window[1..])).ExtractMostSignificantBits();
            var lower = Vector512.LessThan(block, Vector512.Create(highest)).ExtractMostSignificantBits();
            below += BitOperations.PopCount(lower & (falls ^ (falls - 1)));
        }

        // Most of the run now lies where it belongs. Only its start, below the highest place so far, has to be merged.
        for (var to = old + below; below > 0;)
        {
            var place = served[--below];
            for (; highest > place; highest = places[--old])
            {
                places[to--] = highest;
            }

            places[to--] = place;
        }

        length += BitOperations.TrailingZeroCount(falls) + 1 - Block;
        Count += length;
        return length;
    }

    // Moves one place down to where it belongs. Each lane keeps its own, takes the one below it or takes the newcomer,
    // whichever of the three is in the middle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sink(Span<ulong> places, int at)
    {
        var place = places[at];
        var newcomer = Vector512.Create(place);
        do
        {
            var window = places.Slice(at -= Block, Block + 1);
            var own = Vector512.Create<ulong>(window[1..]);
            Vector512.Max(Vector512.Create<ulong>(window), Vector512.Min(own, newcomer)).CopyTo(window[1..]);
        } while (places[at] > place);
    }

    private void Restart(int orders)
    {
        if (Slots.Length < (2 * orders) + 16)
        {
            Slots = new int[(4 * orders) + 32];
            Places = new ulong[Block + Slots.Length + Block];
        }

        (Count, lowestSeniority) = (Block, Slots.Length);
    }
}
