namespace Tickbook.Venue;

/// <summary>An open order and its place in the venue. Entries are used again, so none may be handed to a user.</summary>
internal sealed class OrderEntry(int slot)
{
    public OrderData Data;

    /// <summary>The order's ID in the matcher.</summary>
    public int Slot { get; } = slot;

    public SeriesBook Book { get; set; } = null!;

    /// <summary>Its index in <see cref="ProductMarket.OpenOrders"/>.</summary>
    public int OpenIndex { get; set; }

    /// <summary>The hash of its ID.</summary>
    public int Hash { get; set; }

    /// <summary>The slot of the next open order in the same bucket of the <see cref="OrderRegister"/>.</summary>
    public int NextInBucket { get; set; }

    public bool IsBlock => Data.Channel != Channel.Book;

    public bool WaitsForStop => !Data.IsPlain && Data.Stop is not null && !Data.IsTriggered;

    /// <summary>False for a block trade, and for a stop or stop-limit order until it is triggered.</summary>
    public bool BelongsInQueue => Data.IsPlain || (!IsBlock && (!WaitsForStop || Data.IsOneCancelsOther));

    /// <summary>The contract that the order buys. Null if it sells a single contract, and so buys none.</summary>
    public SeriesBook? Buys => Data.Side == Side.Buy ? Book.Near ?? Book : Book.Far;

    /// <summary>The order's side in its own contract, or in a leg of its spread.</summary>
    public Side SideIn(SeriesBook contract) => contract == Book.Far ? Data.Side.Opposite() : Data.Side;

    /// <summary>Takes the order out of its book's stop orders, if it is among them.</summary>
    public void StopWaiting()
    {
        if (WaitsForStop)
        {
            Book.Stops?.Remove(this);
        }
    }

    public OrderState State() => new(in Data);
}
