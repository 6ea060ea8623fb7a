using System.Runtime.InteropServices;

namespace Tickbook.Matching;

/// <summary>
/// A level's orders in pro-rata priority, the first to be served last. It is brought up to date only when the level trades,
/// so entries and cancels never touch it, and it is mended rather than sorted, because a trade leaves it nearly in order.
/// </summary>
/// <remarks>
/// A place is one number, so that one comparison ranks by size and age: its upper half is the order's size, and its lower
/// half the complement of the order's index in <see cref="Members"/>.
/// </remarks>
internal sealed class SizeRanking
{
    public const long LargestSize = uint.MaxValue;
    public const int SizeShift = 32;

    private const int MovesPerPlace = 128;

    private static readonly Comparer<(int, long Arrival)> ByArrival = Comparer<(int, long Arrival)>.Create(
        (one, other) => one.Arrival.CompareTo(other.Arrival)
    );

    private readonly List<(int Slot, long Arrival)> members = [];
    private readonly List<ulong> places = [];

    /// <summary>Oldest first. A member has left if its slot now shows another arrival.</summary>
    public ReadOnlySpan<(int Slot, long Arrival)> Members => CollectionsMarshal.AsSpan(members);

    /// <summary>To be called when the level trades without it.</summary>
    public void Forget()
    {
        members.Clear();
        places.Clear();
    }

    /// <summary>To be called before a modification makes an order smaller.</summary>
    public void Reduce(in RestingOrder order, long leaves)
    {
        if (members.BinarySearch((0, order.Arrival), ByArrival) is >= 0 and var member)
        {
            places.RemoveAt(places.BinarySearch(PlaceOf(member, order.Leaves)));
            places.Add(PlaceOf(member, leaves));
            Settle(from: places.Count - 1);
        }
    }

    /// <summary>Adds the orders that arrived since the last trade. Places of orders that have left may remain.</summary>
    public Span<ulong> Update(Level level, OrderQueues queues)
    {
        if (members.Count > (4 * level.Orders) + 32)
        {
            Forget();
        }

        var newestKnown = members.Count > 0 ? members[^1].Arrival : 0;
        var slot = queues[level.Anchor].Previous;
        while (queues[slot].Arrival > newestKnown)
        {
            slot = queues[slot].Previous;
        }

        var known = places.Count;
        while ((slot = queues[slot].Next) != level.Anchor)
        {
            places.Add(PlaceOf(members.Count, queues[slot].Leaves));
            members.Add((slot, queues[slot].Arrival));
        }

        Settle(from: known);
        return CollectionsMarshal.AsSpan(places);
    }

    /// <summary>Restores the order after the places from <paramref name="from"/> on have changed. Drops size 0.</summary>
    public void Settle(int from)
    {
        var places = CollectionsMarshal.AsSpan(this.places);
        var movesLeft = (long)MovesPerPlace * places.Length;
        var end = from;
        foreach (var place in places[from..])
        {
            if (place >> SizeShift == 0)
            {
                continue;
            }

            var at = end;
            if (end > 0 && place < places[end - 1] && movesLeft > 0)
            {
                at = places[..end].LastIndexOfAnyInRange(0UL, place) + 1;
                places[at..end].CopyTo(places[(at + 1)..]);
            }

            places[at] = place;
            movesLeft -= end++ - at;
        }

        CollectionsMarshal.SetCount(this.places, end);
        if (movesLeft <= 0)
        {
            places[..end].Sort();
        }
    }

    private static ulong PlaceOf(int member, long size) => ((ulong)size << SizeShift) | ~(uint)member;
}
