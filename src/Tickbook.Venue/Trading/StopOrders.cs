namespace Tickbook.Venue;

/// <summary>
/// The orders of one contract that wait for their stop price, and the trades of the command under way. An order's stop price
/// and priority must not change while it is in here.
/// </summary>
internal sealed class StopOrders
{
    // In the order in which a moving price reaches them, and by age at one stop price.
    private readonly SortedSet<OrderEntry> buys = new(ByStop(sign: 1));
    private readonly SortedSet<OrderEntry> sells = new(ByStop(sign: -1));
    private long? high;
    private long? low;

    public bool HasTrades => high is not null;

    public void Add(OrderEntry order) => Of(order.Data.Side).Add(order);

    public void Remove(OrderEntry order) => Of(order.Data.Side).Remove(order);

    public void NoteTrade(long price)
    {
        high = Math.Max(high ?? price, price);
        low = Math.Min(low ?? price, price);
    }

    public void ForgetTrades() => high = low = null;

    /// <summary>The first order of a side whose stop price a trade has reached or passed.</summary>
    public OrderEntry? FindReached(Side side)
    {
        var first = Of(side).Min;
        var isReached = side == Side.Buy ? first?.Data.Stop <= high : first?.Data.Stop >= low;
        return isReached ? first : null;
    }

    private static Comparer<OrderEntry> ByStop(int sign) =>
        Comparer<OrderEntry>.Create(
            (one, other) =>
                (sign * one.Data.Stop!.Value, one.Data.Priority, one.Slot).CompareTo(
                    (sign * other.Data.Stop!.Value, other.Data.Priority, other.Slot)
                )
        );

    private SortedSet<OrderEntry> Of(Side side) => side == Side.Buy ? buys : sells;
}
