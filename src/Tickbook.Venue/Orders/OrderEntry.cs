namespace Tickbook.Venue;

/// <summary>The venue's working record of an order. Records are used again, so none may be handed out.</summary>
internal sealed class OrderEntry(int slot)
{
    /// <summary>What the matcher knows the order by.</summary>
    public int Slot { get; } = slot;

    public string Id { get; set; } = "";

    public long Number { get; set; }

    public Series Series { get; set; } = null!;

    /// <summary>Null once the order has ended.</summary>
    public SeriesBook? Book { get; set; }

    /// <summary>Its index in <see cref="Market.OpenOrders"/>.</summary>
    public int OpenIndex { get; set; }

    public Side Side { get; set; }

    public Channel Channel { get; set; }

    public TimeInForce TimeInForce { get; set; }

    public DateOnly? Until { get; set; }

    public string? Account { get; set; }

    public string? Counterparty { get; set; }

    public MarketValues? MarketValues { get; set; }

    public OrderStatus Status { get; set; }

    public DateOnly EndedOn { get; set; }

    /// <summary>In the units of <see cref="Price"/>.</summary>
    public long? Limit { get; set; }

    public long Quantity { get; set; }

    public long Filled { get; set; }

    /// <summary>Price units times quantity, over all fills.</summary>
    public Int128 Turnover { get; set; }

    public long Rest => Quantity - Filled;

    public bool IsBlock => Channel != Channel.Book;
}
