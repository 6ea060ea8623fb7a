using System.Text.Json.Serialization;

namespace Tickbook.Venue;

/// <summary>An order's values. As a struct, they can be kept after its end without work for the collector.</summary>
internal record struct OrderData(string Id, long Number, Series Series, Side Side, Channel Channel, TimeInForce TimeInForce)
{
    public DateOnly? Until { get; set; }

    public string? Account { get; set; }

    public string? Counterparty { get; set; }

    public OrderStatus Status { get; set; }

    /// <summary>In the units of <see cref="Tickbook.Price"/>.</summary>
    public long? Limit { get; set; }

    public long Quantity { get; set; }

    public long Filled { get; set; }

    /// <summary>Price units times quantity, over all fills.</summary>
    public Int128 Turnover { get; set; }

    /// <summary>In the units of <see cref="Tickbook.Price"/>.</summary>
    public long? Stop { get; set; }

    public bool IsOneCancelsOther { get; set; }

    public bool IsTriggered { get; set; }

    public string? SelfMatchId { get; set; }

    public SelfMatchMode? SelfMatchMode { get; set; }

    public MarketValues? MarketValues { get; set; }

    /// <summary>Rises each time that any order goes to the end of a queue, so the lower number is the older order.</summary>
    public long Priority { get; set; }

    [JsonIgnore]
    public decimal? Price
    {
        readonly get => PriceUnits.ToDecimal(Limit);
        set => Limit = PriceUnits.From(value);
    }

    [JsonIgnore]
    public decimal? StopPrice
    {
        readonly get => PriceUnits.ToDecimal(Stop);
        set => Stop = PriceUnits.From(value);
    }
}

/// <summary>An open order. Entries are used again, so none may be handed out.</summary>
internal sealed class OrderEntry(int slot)
{
    public OrderData Data;

    /// <summary>What the matcher knows the order by.</summary>
    public int Slot { get; } = slot;

    public SeriesBook Book { get; set; } = null!;

    /// <summary>Its index in <see cref="ProductMarket.OpenOrders"/>.</summary>
    public int OpenIndex { get; set; }

    public long Rest => Data.Quantity - Data.Filled;

    public bool IsBlock => Data.Channel != Channel.Book;

    public OrderState State() => new(in Data);
}
