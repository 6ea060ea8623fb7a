using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>
/// In a FIX log each replace gives an order a new ID, while its events keep the first. This links the two for open orders.
/// </summary>
internal sealed class Renamings
{
    private readonly Dictionary<string, string> firstByLatest = [];
    private readonly Dictionary<string, string> latestByFirst = [];

    public string FirstIdOf(string id) => firstByLatest.GetValueOrDefault(id, id);

    /// <param name="happened">An event of the current row.</param>
    /// <param name="newName">The ID that the row gives to the order that it modifies.</param>
    public void Follow(VenueEvent happened, string? newName)
    {
        if (happened is Modified modified && newName is not null)
        {
            Forget(modified.Order.Id);
            firstByLatest[newName] = modified.Order.Id;
            latestByFirst[modified.Order.Id] = newName;
        }
        else if (latestByFirst.Count > 0)
        {
            ForgetIfEnded((happened as Traded)?.Order ?? (happened as Cancelled)?.Order ?? (happened as Expired)?.Order);
            ForgetIfEnded((happened as Traded)?.Contra ?? (happened as BlockTraded)?.Order);
        }
    }

    private void ForgetIfEnded(OrderState? order)
    {
        if (order is { Leaves: 0 })
        {
            Forget(order.Id);
        }
    }

    private void Forget(string firstId)
    {
        if (latestByFirst.Remove(firstId, out var latest))
        {
            firstByLatest.Remove(latest);
        }
    }
}
