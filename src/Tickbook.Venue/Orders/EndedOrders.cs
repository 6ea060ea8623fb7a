namespace Tickbook.Venue;

/// <summary>An order's last values, and the day to which its end belongs.</summary>
internal readonly record struct EndedOrder(OrderData Data, DateOnly Day);

/// <summary>
/// The latest <paramref name="capacity"/> orders that ended, in a ring. Older ones are forgotten, which keeps memory flat.
/// </summary>
/// <remarks>
/// Each order links to the previous one of its hash bucket by serial number, and a link to an overwritten order is ignored.
/// So forgetting an order takes no work. With a dictionary, those removals took a third of the venue's time.
/// </remarks>
internal sealed class EndedOrders(int capacity)
{
    // The ring is in pages, so that it grows without a copy. At this size the collector does not move them either.
    private const int PageSize = 1024;

    private readonly List<OrderData[]> pages = [];
    private (int Hash, uint Previous, DateOnly Day)[] links = new (int, uint, DateOnly)[1];
    private uint[] buckets = new uint[2];
    private uint lastSerial = uint.MaxValue;
    private int count;

    /// <summary>Oldest first.</summary>
    public IEnumerable<EndedOrder> All => Enumerable.Range(1, count).Select(i => Read(lastSerial - (uint)(count - i)));

    /// <summary>
    /// Most callers count their IDs upward. The last three digits are added to the hash of the rest, so that such IDs take
    /// neighbouring buckets, which are in the cache. The hash stays too hard to guess for anyone to fill one bucket on purpose.
    /// </summary>
    public static int Hash(string id)
    {
        var length = id.Length;
        var number = 0;
        for (var weight = 1; weight <= 100 && length > 0 && char.IsAsciiDigit(id[length - 1]); weight *= 10)
        {
            number += weight * (id[--length] - '0');
        }

        return string.GetHashCode(id.AsSpan(0, length)) + number;
    }

    /// <summary>The latest with this ID.</summary>
    public EndedOrder? Find(string id) => FindSerial(id, Hash(id)) is { } serial ? Read(serial) : null;

    public OrderStatus? FindStatus(string id) => FindSerial(id, Hash(id)) is { } serial ? At(serial).Status : null;

    /// <summary>The day on which the latest with this ID ended.</summary>
    public DateOnly? FindDay(string id, int hash) => FindSerial(id, hash) is { } serial ? links[Index(serial)].Day : null;

    public void Add(in OrderData order, DateOnly day, int hash)
    {
        if (capacity == 0)
        {
            return;
        }

        if (count == links.Length && count < capacity)
        {
            Grow();
        }

        if (Index(++lastSerial) == pages.Count * PageSize)
        {
            pages.Add(new OrderData[PageSize]);
        }

        At(lastSerial) = order;
        Link(lastSerial, hash, day);
        count = Math.Min(count + 1, capacity);
    }

    private uint? FindSerial(string id, int hash)
    {
        var serial = buckets[hash & (buckets.Length - 1)];

        // Serial numbers wrap round, so a link counts only if it leads to an older order.
        for (long newer = -1, age; (age = lastSerial - serial) > newer && age < count; newer = age)
        {
            var link = links[Index(serial)];
            if (link.Hash == hash && At(serial).Id == id)
            {
                return serial;
            }

            serial = link.Previous;
        }

        return null;
    }

    private uint Index(uint serial) => serial & (uint)(links.Length - 1);

    private ref OrderData At(uint serial) => ref pages[(int)(Index(serial) / PageSize)][Index(serial) % PageSize];

    private EndedOrder Read(uint serial) => new(At(serial), links[Index(serial)].Day);

    private void Link(uint serial, int hash, DateOnly day)
    {
        ref var bucket = ref buckets[hash & (buckets.Length - 1)];
        links[Index(serial)] = (hash, bucket, day);
        bucket = serial;
    }

    // The ring grows only before its first order is overwritten, so every order stays where it is.
    private void Grow()
    {
        Array.Resize(ref links, 2 * count);
        buckets = new uint[4 * count];
        for (var serial = 0U; serial < count; serial++)
        {
            Link(serial, links[serial].Hash, links[serial].Day);
        }
    }
}
