namespace Tickbook.Venue;

/// <summary>Whether an order lives, or how it ended.</summary>
public enum OrderStatus
{
    /// <summary>It rests in the book, or waits for its stop price or a confirmation.</summary>
    Open,

    /// <summary>All of it traded.</summary>
    Filled,

    /// <summary>Its rest was cancelled, by its owner or by the venue.</summary>
    Cancelled,

    /// <summary>Its time or its contract ran out.</summary>
    Expired,
}

/// <summary>An order or block trade at one moment. It does not change when the order does.</summary>
public sealed record OrderState
{
    private readonly OrderData data;

    internal OrderState(in OrderData data) => this.data = data;

    /// <summary>The ID that it was entered with.</summary>
    public string Id => data.Id;

    /// <summary>The venue's own number for it, which counts accepted orders from 1.</summary>
    public long Number => data.Number;

    /// <summary>What is traded, as the venue names its book.</summary>
    public Series Series => data.Series;

    /// <summary>Buy or sell.</summary>
    public Side Side => data.Side;

    /// <summary>The order book, or the channel of a block trade.</summary>
    public Channel Channel => data.Channel;

    /// <summary>How long it lives.</summary>
    public TimeInForce TimeInForce => data.TimeInForce;

    /// <summary>The last day on which it is valid, or null if it is good till cancelled.</summary>
    public DateOnly? Until => data.Until;

    /// <summary>Whose order it is.</summary>
    public string? Account => data.Account;

    /// <summary>The other side of a block trade.</summary>
    public string? Counterparty => data.Counterparty;

    /// <summary>Whether it lives, or how it ended.</summary>
    public OrderStatus Status => data.Status;

    /// <summary>The limit, or null for a market order.</summary>
    public decimal? Price => data.Price;

    /// <summary>The stop price that it was given, also after a trade has reached it.</summary>
    public decimal? StopPrice => data.StopPrice;

    /// <summary>Whether it rests at its limit until the stop price makes it a market order.</summary>
    public bool IsOneCancelsOther => data.IsOneCancelsOther;

    /// <summary>Whether a trade has reached its stop price.</summary>
    public bool IsTriggered => data.IsTriggered;

    /// <summary>The ID of the orders with which it must not trade.</summary>
    public string? SelfMatchId => data.SelfMatchId;

    /// <summary>The self-match mode that it was given, or null for the rulebook's default.</summary>
    public SelfMatchMode? SelfMatchMode => data.SelfMatchMode;

    /// <summary>The total, fills included.</summary>
    public long Quantity => data.Quantity;

    /// <summary>How much has traded.</summary>
    public long Filled => data.Filled;

    /// <summary>How much can still trade: 0 once it has ended.</summary>
    public long Leaves => data.Leaves;

    /// <summary>The average price of its fills, rounded to eight decimals, or null if it has none.</summary>
    public decimal? AveragePrice =>
        Filled == 0 ? null : PriceUnits.ToDecimal((long)((data.Turnover + (Int128.Sign(data.Turnover) * (Filled / 2))) / Filled));

    internal OrderData Data => data;
}
