using System.Numerics;

namespace Tickbook.Venue;

/// <summary>An order's last values, and the day to which its end belongs.</summary>
internal readonly record struct EndedOrder(OrderData Data, DateOnly Day);

/// <summary>
/// The latest <paramref name="capacity"/> orders that ended, in a ring. Older ones are forgotten, which keeps memory flat.
/// </summary>
/// <remarks>
/// Each order links to the previous one of its hash bucket by serial number, and a link that reaches past the ring is dead.
/// So forgetting costs nothing, where a dictionary's removals from cold memory took a third of the venue's time.
/// </remarks>
internal sealed class EndedOrders(int capacity)
{
    private EndedOrder[] ring = [];
    private (int Hash, uint Previous)[] links = [];
    private uint[] buckets = [0];
    private uint lastSerial;
    private int count;

    /// <summary>Oldest first.</summary>
    public IEnumerable<EndedOrder> All => Enumerable.Range(1, count).Select(i => ring[Index(lastSerial - (uint)(count - i))]);

    /// <summary>The latest with this ID.</summary>
    public EndedOrder? Find(string id)
    {
        var hash = Hash(id);
        var serial = buckets[hash & (buckets.Length - 1)];

        // Serial numbers wrap round, so a link counts only if it leads to an older order.
        for (long newer = -1, age; (age = lastSerial - serial) > newer && age < count; newer = age)
        {
            var link = links[Index(serial)];
            if (link.Hash == hash && ring[Index(serial)].Data.Id == id)
            {
                return ring[Index(serial)];
            }

            serial = link.Previous;
        }

        return null;
    }

    public void Add(in EndedOrder order)
    {
        if (capacity == 0)
        {
            return;
        }

        if (count == ring.Length && count < capacity)
        {
            Grow();
        }

        var hash = Hash(order.Data.Id);
        ref var bucket = ref buckets[hash & (buckets.Length - 1)];
        ring[Index(++lastSerial)] = order;
        links[Index(lastSerial)] = (hash, bucket);
        bucket = lastSerial;
        count = Math.Min(count + 1, capacity);
    }

    // IDs mostly count up. Adding the last character puts neighbours into one cache line, and the rest stays unguessable.
    private static int Hash(string id) => id is [.., var last] ? string.GetHashCode(id.AsSpan(0, id.Length - 1)) + last : 0;

    private uint Index(uint serial) => serial & (uint)(ring.Length - 1);

    private void Grow()
    {
        var orders = All.ToList();
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)count + 1);
        (ring, links, buckets) = (new EndedOrder[length], new (int, uint)[length], new uint[2 * length]);
        (lastSerial, count) = (0, 0);
        orders.ForEach(order => Add(order));
    }
}
