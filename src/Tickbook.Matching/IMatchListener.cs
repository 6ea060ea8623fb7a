namespace Tickbook.Matching;

/// <summary>Receives the trades. It must not call back into the matcher.</summary>
public interface ITradeListener
{
    /// <summary><paramref name="id"/> is the incoming order, or in an auction the buyer.</summary>
    void Traded(long id, long contraId, long price, long quantity);
}

/// <summary>Receives everything that happens to orders.</summary>
public interface IMatchListener : ITradeListener
{
    /// <summary>The order joined the end of a queue.</summary>
    void Rested(long id, long leaves);

    /// <summary>The order's rest was taken out of its queue, or was not allowed to join one.</summary>
    void Cancelled(long id, long leaves);
}
