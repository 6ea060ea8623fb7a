namespace Tickbook.Matching;

/// <summary>
/// A level's orders in pro-rata priority, the first to be served last. It is brought up to date only when the level trades,
/// so entries and cancels never touch it, and it is mended rather than sorted, because a trade leaves it nearly in order.
/// </summary>
internal sealed class SizeRanking
{
    private const int MovesPerPlace = 16;

    private Place[] _places = [];
    private int _count;
    private long _newestArrival;

    /// <summary>To be called when a size changes by anything but a pro-rata fill.</summary>
    public void Forget() => (_count, _newestArrival) = (0, 0);

    /// <summary>Adds the orders that arrived since the last trade. Places of orders that have left may remain.</summary>
    public Span<Place> Update(Level level, OrderQueues queues)
    {
        if (_count > (2 * level.Orders) + 16)
        {
            Forget();
        }

        var known = _count;
        var newest = queues[level.Anchor].Previous;
        for (var slot = newest; queues[slot].Arrival > _newestArrival; slot = queues[slot].Previous)
        {
            if (_count == _places.Length)
            {
                Array.Resize(ref _places, Math.Max(4, 2 * _count));
            }

            _places[_count++] = new Place(queues[slot].Leaves, queues[slot].Arrival, slot);
        }

        _newestArrival = Math.Max(_newestArrival, queues[newest].Arrival);
        Settle(from: known);
        return _places.AsSpan(0, _count);
    }

    /// <summary>Restores the order after the places from <paramref name="from"/> on have changed, and drops the empty ones.</summary>
    public void Settle(int from)
    {
        var places = _places.AsSpan(0, _count);
        var movesLeft = (long)MovesPerPlace * places.Length;
        var end = from;
        foreach (var place in places[from..])
        {
            if (place.Leaves == 0)
            {
                continue;
            }

            var at = end++;
            for (; at > 0 && place.YieldsTo(places[at - 1]) && movesLeft > 0; at--, movesLeft--)
            {
                places[at] = places[at - 1];
            }

            places[at] = place;
        }

        _count = end;
        if (movesLeft == 0)
        {
            places[..end].Sort();
        }
    }

    internal record struct Place(long Leaves, long Arrival, int Slot) : IComparable<Place>
    {
        public readonly bool YieldsTo(in Place other) => Leaves < other.Leaves || (Leaves == other.Leaves && Arrival > other.Arrival);

        public readonly int CompareTo(Place other) => YieldsTo(other) ? -1 : other.YieldsTo(this) ? 1 : 0;
    }
}
