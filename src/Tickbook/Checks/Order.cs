namespace Tickbook;

/// <summary>Where an order or trade is entered.</summary>
public enum Channel
{
    /// <summary>The order book.</summary>
    Book,

    /// <summary>A block trade through the T7 Entry Service.</summary>
    Tes,

    /// <summary>A block trade through Eurex EnLight.</summary>
    EnLight,
}

/// <summary>The right that an option gives.</summary>
public enum PutCall
{
    /// <summary>To buy.</summary>
    Call,

    /// <summary>To sell.</summary>
    Put,
}

/// <summary>Whether something to check was entered or was executed.</summary>
public enum OrderKind
{
    /// <summary>An order, which can be entered from pre-trading to post-trading.</summary>
    Order,

    /// <summary>A trade, which can happen only in continuous trading and in the auctions.</summary>
    Trade,
}

/// <summary>An order or trade to check. A check whose values are left out does not apply.</summary>
public sealed record Order
{
    /// <summary>An order on a day, or at a time of that day in Frankfurt.</summary>
    public Order(string product, DateOnly day, TimeOnly? time = null)
    {
        ArgumentNullException.ThrowIfNull(product);
        Product = product;
        Day = day;
        Time = time;
    }

    /// <summary>An order at an instant, with any offset.</summary>
    public Order(string product, DateTimeOffset time)
        : this(product, DateOnly.FromDateTime(Frankfurt.At(time).DateTime), TimeOnly.FromDateTime(Frankfurt.At(time).DateTime))
    { }

    /// <summary>Eurex's product ID, in any case.</summary>
    public string Product { get; init; }

    /// <summary>The day in Frankfurt.</summary>
    public DateOnly Day { get; init; }

    /// <summary>The time of day in Frankfurt.</summary>
    public TimeOnly? Time { get; init; }

    /// <summary>An order unless given.</summary>
    public OrderKind Kind { get; init; }

    /// <summary>The contract, or the near contract of a calendar spread.</summary>
    public Expiry? Expiry { get; init; }

    /// <summary>The far contract of a calendar spread, whose price is the near contract's minus the far one's.</summary>
    public Expiry? FarExpiry { get; init; }

    /// <summary>Whether it is a strategy whose legs are not given. Its price may have any sign.</summary>
    public bool IsStrategy { get; init; }

    /// <summary>An option's exercise price.</summary>
    public decimal? Strike { get; init; }

    /// <summary>Call or put. A future has neither.</summary>
    public PutCall? PutCall { get; init; }

    /// <summary>Above 0 for a series that was adjusted, whose strike then follows no grid.</summary>
    public int Version { get; init; }

    /// <summary>The limit, or null for a market order.</summary>
    public decimal? Price { get; init; }

    /// <summary>The number of contracts.</summary>
    public long? Quantity { get; init; }

    /// <summary>The order book unless given.</summary>
    public Channel Channel { get; init; }

    /// <summary>For the entry interval of a block trade.</summary>
    public MarketValues? Market { get; init; }
}
