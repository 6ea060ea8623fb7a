namespace Tickbook.Matching;

/// <summary>Receives the trades. It must not call back into the matcher.</summary>
public interface ITradeListener
{
    /// <summary>Two orders of one book traded. <paramref name="id"/> is the incoming order, or in an auction the buyer.</summary>
    void Traded(long id, long contraId, long price, long quantity);
}

/// <summary>Receives everything that happens to orders.</summary>
public interface IMatchListener : ITradeListener
{
    /// <summary>
    /// Three or four orders of linked books traded the same quantity. The first is the incoming order. Each of the others
    /// sells the month that the order before it buys, and the first sells what the last buys.
    /// </summary>
    void PathTraded(ReadOnlySpan<PathFill> fills, long quantity);

    /// <summary>The order joined the end of a queue.</summary>
    void Rested(long id, long leaves);

    /// <summary>The order's rest was taken out of its queue, or was not allowed to join one.</summary>
    void Cancelled(long id, long leaves);

    /// <summary>Self-match prevention took this quantity from the order. If that was all of it, the order is gone.</summary>
    void SelfMatched(long id, long quantity);
}

/// <summary>An order in a synthetic match, and the price that it gets in its own book.</summary>
public readonly record struct PathFill(long Id, long Price);
