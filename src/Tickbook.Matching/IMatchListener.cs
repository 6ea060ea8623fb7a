namespace Tickbook.Matching;

/// <summary>Hears of trades. It must not call back into the matcher.</summary>
internal interface ITradeListener
{
    /// <summary><paramref name="id"/> is the incoming order, or in an auction the buyer.</summary>
    void Traded(long id, long contraId, long price, long quantity);
}

/// <summary>Hears all that becomes of orders.</summary>
internal interface IMatchListener : ITradeListener
{
    /// <summary>The order joined the end of a queue.</summary>
    void Rested(long id, long leaves);

    /// <summary>The order's rest was taken out, or never allowed in.</summary>
    void Cancelled(long id, long leaves);
}
