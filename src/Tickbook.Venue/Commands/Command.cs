namespace Tickbook.Venue;

/// <summary>Something that a participant, or the exchange, asks of the venue.</summary>
public abstract record Command
{
    private protected Command(DateTimeOffset time) => Time = time;

    /// <summary>When it arrives. The venue has no clock but this.</summary>
    public DateTimeOffset Time { get; init; }

    /// <summary>The ID of the order that it names, if any.</summary>
    internal string? OrderId =>
        this switch
        {
            NewOrder order => order.Id,
            ModifyOrder change => change.Id,
            CancelOrder cancel => cancel.Id,
            ConfirmBlock consent => consent.Id,
            _ => null,
        };
}

/// <summary>Enters an order, or one side of a block trade.</summary>
/// <param name="Time">When it arrives.</param>
/// <param name="Id">Names the order in later commands and in events.</param>
/// <param name="Series">What is traded.</param>
/// <param name="Side">Buy or sell.</param>
/// <param name="Price">The limit, or null for a market order.</param>
/// <param name="Quantity">The number of contracts.</param>
public sealed record NewOrder(DateTimeOffset Time, string Id, Series Series, Side Side, decimal? Price, long Quantity)
    : Command(Time)
{
    /// <summary>A day order unless given.</summary>
    public TimeInForce TimeInForce { get; init; }

    /// <summary>The last day of a good-till-date order.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>Whose order it is.</summary>
    public string? Account { get; init; }

    /// <summary>The order book unless given. Any other channel makes it a block trade, which waits to be confirmed.</summary>
    public Channel Channel { get; init; }

    /// <summary>The account that is to confirm a block trade.</summary>
    public string? Counterparty { get; init; }

    /// <summary>For the entry interval of a block trade. The venue adds its own high and low of the day.</summary>
    public MarketValues? Market { get; init; }

    /// <summary>
    /// Keeps the order out of the book until its contract trades at or through this price. Without a limit it is a stop
    /// order, and with one a stop-limit order.
    /// </summary>
    public decimal? StopPrice { get; init; }

    /// <summary>The order rests at its limit from the start, and <see cref="StopPrice"/> makes its rest a market order.</summary>
    public bool IsOneCancelsOther { get; init; }

    /// <summary>In continuous trading, an incoming order does not trade with a resting one that has the same ID.</summary>
    public string? SelfMatchId { get; init; }

    /// <summary>What happens instead of such a trade if this is the incoming order. Null is the rulebook's default.</summary>
    public SelfMatchMode? SelfMatchMode { get; init; }

    /// <summary>The same order in the form that <see cref="Rulebook.Check"/> takes.</summary>
    public Order ToOrder() =>
        new(Series.Product, Time)
        {
            Expiry = Series.Expiry,
            FarExpiry = Series.FarExpiry,
            Strike = Series.Strike,
            PutCall = Series.PutCall,
            Version = Series.Version,
            Price = Price,
            Quantity = Quantity,
            Channel = Channel,
            Market = Market,
        };
}

/// <summary>Changes an open order. A new price or a larger quantity loses priority; a smaller quantity keeps it.</summary>
/// <param name="Time">When it arrives.</param>
/// <param name="Id">The order.</param>
/// <param name="Price">The new limit, or null to keep it.</param>
/// <param name="Quantity">The new total, fills included, or null to keep it. If that much is filled, it cancels.</param>
public sealed record ModifyOrder(DateTimeOffset Time, string Id, decimal? Price = null, long? Quantity = null) : Command(Time)
{
    /// <summary>The new stop price of an order that waits for one, or null to keep it. A new one loses priority.</summary>
    public decimal? StopPrice { get; init; }
}

/// <summary>Cancels an open order or an unconfirmed block trade, in any phase.</summary>
/// <param name="Time">When it arrives.</param>
/// <param name="Id">The order.</param>
public sealed record CancelOrder(DateTimeOffset Time, string Id) : Command(Time)
{
    /// <summary>A reason of the caller's own, which <see cref="Cancelled.Code"/> repeats.</summary>
    public string? Code { get; init; }
}

/// <summary>The counterparty's consent, which concludes a block trade.</summary>
/// <param name="Time">When it arrives.</param>
/// <param name="Id">The ID under which the block trade was entered.</param>
/// <param name="Account">Who confirms. Null stands for the counterparty that the entry names.</param>
public sealed record ConfirmBlock(DateTimeOffset Time, string Id, string? Account = null) : Command(Time);

/// <summary>Puts all of a product's books into an auction or a halt, until it is lifted or the day's trading ends.</summary>
/// <param name="Time">When it arrives.</param>
/// <param name="Product">Eurex's product ID.</param>
/// <param name="Phase">An auction or a halt; <see cref="Phase.Continuous"/> lifts either.</param>
public sealed record ForcePhase(DateTimeOffset Time, string Product, Phase Phase) : Command(Time);
