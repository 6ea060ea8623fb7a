using System.Text.Json.Serialization;
using Tickbook.Venue;

namespace Tickbook.Server;

internal sealed class OrderView(OrderState order, string? code)
{
    public string Id => order.Id;

    public long Number => order.Number;

    public string Status => order.Status.Name();

    public string Product => order.Series.Product;

    public string? Expiry => order.Series.Expiry?.ToString();

    public decimal? Strike => order.Series.Strike;

    public string? PutCall => order.Series.PutCall?.Letter();

    public int Version => order.Series.Version;

    public string Side => order.Side.Name();

    public decimal? Price => order.Price;

    public long Quantity => order.Quantity;

    public long Filled => order.Filled;

    public long Leaves => order.Leaves;

    public decimal? AveragePrice => order.AveragePrice;

    public string Tif => order.TimeInForce.Name();

    public DateOnly? Until => order.Until;

    public string Channel => order.Channel.Name();

    public string? Account => order.Account;

    public string? Counterparty => order.Counterparty;

    public string? Code => code;

    public static OrderView Of(JournaledOrder order) => new(order.State, order.Code);
}

internal sealed record OrderPage(IReadOnlyList<OrderView> Orders, long? Next);

internal sealed record QueuedOrder(string Id, long Leaves);

internal sealed record LevelView(
    decimal? Price,
    decimal Quantity,
    int Orders,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<QueuedOrder>? Queue = null
);

internal sealed record BookView(
    string Product,
    string? Expiry,
    decimal? Strike,
    string? PutCall,
    int Version,
    DateTimeOffset Time,
    string Phase,
    string? Allocation,
    IReadOnlyList<LevelView> Bids,
    IReadOnlyList<LevelView> Asks,
    decimal? Last,
    decimal? High,
    decimal? Low
);

internal sealed record BookList(IReadOnlyList<BookView> Books);

internal sealed record ClockView(DateTimeOffset Time);

internal sealed record PhaseView(string Product, string Phase, string? Allocation, DateTimeOffset Time);

/// <summary>For OpenAPI: what <see cref="EventRoutes"/> writes.</summary>
internal sealed record EventView(
    long Seq,
    DateTimeOffset Time,
    string Event,
    string? Id,
    string? Product,
    string? Expiry,
    decimal? Strike,
    string? PutCall,
    string? Side,
    decimal? Price,
    long? Quantity,
    long? Leaves,
    string? ContraId,
    string? Code,
    int? Version,
    string? Account,
    string? ContraAccount,
    string? Clause,
    string? Message,
    long? ContraLeaves
);

/// <summary>For OpenAPI.</summary>
internal sealed record TradePage(IReadOnlyList<EventView> Trades, long? Next);
