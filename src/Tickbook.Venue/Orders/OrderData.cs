using System.Text.Json.Serialization;

namespace Tickbook.Venue;

/// <summary>
/// All values of an order. As a struct they can be kept after its end without work for the garbage collector. The limit and
/// the stop are in the units of <see cref="Tickbook.Price"/>.
/// </summary>
internal record struct OrderData(string Id, long Number, Series Series, Side Side, Channel Channel, TimeInForce TimeInForce)
{
    public DateOnly? Until { get; set; }

    public string? Account { get; set; }

    public string? Counterparty { get; set; }

    public OrderStatus Status { get; set; }

    public long? Limit { get; set; }

    public long Quantity { get; set; }

    public long Filled { get; set; }

    /// <summary>Price units times quantity, over all fills.</summary>
    public Int128 Turnover { get; set; }

    public long? Stop { get; set; }

    public bool IsOneCancelsOther { get; set; }

    public bool IsTriggered { get; set; }

    public string? SelfMatchId { get; set; }

    public SelfMatchMode? SelfMatchMode { get; set; }

    public MarketValues? MarketValues { get; set; }

    /// <summary>Rises each time that any order goes to the end of a queue, so the lower number is the older order.</summary>
    public long Priority { get; set; }

    public readonly long Leaves => Status == OrderStatus.Open ? Quantity - Filled : 0;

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
