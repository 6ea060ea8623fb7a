namespace Tickbook.Matching;

/// <summary>
/// Collects what the orders of one side are allocated, in place of the listener. An auction and a synthetic match allocate
/// each side on its own, and then pair the shares in order.
/// </summary>
internal sealed class Shares : ITradeListener
{
    private readonly Queue<(long Id, long Quantity)> waiting = new();
    private long used;

    public bool IsEmpty => waiting.Count == 0;

    /// <summary>The order whose share is next.</summary>
    public long Id => waiting.Peek().Id;

    /// <summary>What is left of that share.</summary>
    public long Quantity => waiting.Peek().Quantity - used;

    public void Use(long quantity)
    {
        used += quantity;
        if (Quantity == 0)
        {
            waiting.Dequeue();
            used = 0;
        }
    }

    public void Traded(long id, long contraId, long price, long quantity) => waiting.Enqueue((contraId, quantity));
}
