namespace Tickbook.Venue;

/// <summary>
/// Finds orders by ID: all open ones, and the latest <paramref name="endedKept"/> that ended. Older ones are forgotten,
/// which is what keeps memory flat.
/// </summary>
internal sealed class OrderRegister(int endedKept)
{
    private readonly Dictionary<string, OrderEntry> byId = new(StringComparer.Ordinal);
    private readonly List<OrderEntry> bySlot = [];
    private readonly Queue<OrderEntry> ended = new();
    private readonly Stack<OrderEntry> spare = new();

    public long LastNumber { get; set; }

    /// <summary>In the order in which they ended.</summary>
    public IEnumerable<OrderEntry> Ended => ended;

    public OrderEntry this[long slot] => bySlot[(int)slot];

    public OrderEntry? Find(string id) => byId.TryGetValue(id, out var entry) ? entry : null;

    /// <summary>Many systems number their orders afresh each day, so an ID is free from the day after its order ended.</summary>
    public bool IsInUse(string id, DateOnly today) => Find(id) is { } entry && (entry.Book is not null || entry.EndedOn >= today);

    /// <summary>A record to be filled in. It takes the ID over from an ended order.</summary>
    public OrderEntry Add(string id)
    {
        if (!spare.TryPop(out var entry))
        {
            bySlot.Add(entry = new OrderEntry(bySlot.Count));
        }

        entry.Id = id;
        return byId[id] = entry;
    }

    public void Retire(OrderEntry entry)
    {
        ended.Enqueue(entry);
        if (ended.Count > endedKept)
        {
            var oldest = ended.Dequeue();
            if (byId.Remove(oldest.Id, out var holder) && holder != oldest)
            {
                byId.Add(holder.Id, holder);
            }

            spare.Push(oldest);
        }
    }
}
