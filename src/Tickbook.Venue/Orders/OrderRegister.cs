namespace Tickbook.Venue;

/// <summary>Finds orders by ID: all open ones, and the latest <paramref name="endedKept"/> that ended.</summary>
internal sealed class OrderRegister(int endedKept)
{
    private readonly Dictionary<string, OrderEntry> open = new(StringComparer.Ordinal);
    private readonly List<OrderEntry> bySlot = [];
    private readonly Stack<OrderEntry> spare = new();

    public long LastNumber { get; set; }

    public long LastPriority { get; set; }

    public int OpenCount => open.Count;

    /// <summary>By number.</summary>
    public IEnumerable<OrderEntry> Open => open.Values.OrderBy(order => order.Data.Number);

    public EndedOrders Ended { get; } = new(endedKept);

    public OrderEntry this[long slot] => bySlot[(int)slot];

    public OrderEntry? FindOpen(string id) => open.TryGetValue(id, out var entry) ? entry : null;

    public OrderState? Find(string id) => (FindOpen(id)?.Data ?? Ended.Find(id)?.Data) is { } data ? new(data) : null;

    /// <summary>Many systems number their orders afresh each day, so an ID is free from the day after its order ended.</summary>
    public bool IsInUse(string id, DateOnly today) => open.ContainsKey(id) || Ended.Find(id)?.Day >= today;

    public OrderEntry Add(in OrderData data, SeriesBook book)
    {
        if (!spare.TryPop(out var entry))
        {
            bySlot.Add(entry = new OrderEntry(bySlot.Count));
        }

        entry.Data = data;
        entry.Book = book;
        open.Add(data.Id, entry);
        book.Market.Add(entry);
        return entry;
    }

    /// <summary>The entry stays as it is until the next <see cref="Add"/>.</summary>
    public void End(OrderEntry entry, OrderStatus status, DateOnly day)
    {
        entry.Data.Status = status;
        entry.Book.Market.Remove(entry);
        open.Remove(entry.Data.Id);
        spare.Push(entry);
        Ended.Add(new EndedOrder(entry.Data, day));
    }
}
