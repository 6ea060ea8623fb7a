namespace Tickbook.Venue;

/// <summary>Whether an order lives, or how it ended.</summary>
public enum OrderStatus
{
    /// <summary>It rests in the book, or waits to be confirmed.</summary>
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
    private readonly long limit;
    private readonly Int128 turnover;

    internal OrderState(OrderEntry entry)
    {
        (Id, Number, Series, Side, Channel) = (entry.Id, entry.Number, entry.Series, entry.Side, entry.Channel);
        (TimeInForce, Until, Account, Counterparty) = (entry.TimeInForce, entry.Until, entry.Account, entry.Counterparty);
        (Status, Quantity, Filled) = (entry.Status, entry.Quantity, entry.Filled);
        (limit, turnover) = (entry.Limit.GetValueOrDefault(), entry.Turnover);
    }

    /// <summary>The ID that it was entered with.</summary>
    public string Id { get; }

    /// <summary>The venue's own number for it, which counts accepted orders from 1.</summary>
    public long Number { get; }

    /// <summary>What is traded, as the venue names its book.</summary>
    public Series Series { get; }

    /// <summary>Buy or sell.</summary>
    public Side Side { get; }

    /// <summary>The order book, or the channel of a block trade.</summary>
    public Channel Channel { get; }

    /// <summary>How long it lives.</summary>
    public TimeInForce TimeInForce { get; }

    /// <summary>The last day on which it is valid, or null if it is good till cancelled.</summary>
    public DateOnly? Until { get; }

    /// <summary>Whose order it is.</summary>
    public string? Account { get; }

    /// <summary>The other side of a block trade.</summary>
    public string? Counterparty { get; }

    /// <summary>Whether it lives, or how it ended.</summary>
    public OrderStatus Status { get; }

    /// <summary>The limit, or null for a market order.</summary>
    public decimal? Price => limit == 0 ? null : new Price(limit).ToDecimal();

    /// <summary>The total, fills included.</summary>
    public long Quantity { get; }

    /// <summary>How much has traded.</summary>
    public long Filled { get; }

    /// <summary>How much can still trade: 0 once it has ended.</summary>
    public long Leaves => Status == OrderStatus.Open ? Quantity - Filled : 0;

    /// <summary>The average price of its fills, rounded to eight decimals, or null if it has none.</summary>
    public decimal? AveragePrice => Filled == 0 ? null : new Price((long)((turnover + (Filled / 2)) / Filled)).ToDecimal();
}
