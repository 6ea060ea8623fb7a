using System.Text.Json.Serialization;

namespace Tickbook.Server;

internal sealed record QueuedOrder(string Id, long Leaves);

internal sealed record LevelView(
    decimal? Price,
    decimal Quantity,
    int Orders,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<QueuedOrder>? Queue = null
);

/// <summary>A price that the orders of other books imply.</summary>
internal sealed record SyntheticLevel(decimal? Price, decimal Quantity);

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
    decimal? Low,
    IReadOnlyList<SyntheticLevel> SyntheticBids,
    IReadOnlyList<SyntheticLevel> SyntheticAsks,
    string? PathPriority,
    bool Truncated
);

internal sealed record BookList(IReadOnlyList<BookView> Books);

internal sealed record PositionView(
    string? Account,
    string Product,
    string? Expiry,
    decimal? Strike,
    string? PutCall,
    int Version,
    decimal Bought,
    decimal Sold,
    decimal Net,
    decimal? AverageBuyPrice,
    decimal? AverageSellPrice
);

internal sealed record PositionList(IReadOnlyList<PositionView> Positions);

/// <summary>Describes to OpenAPI what <see cref="EventRoutes"/> writes. A test holds the two to the same keys.</summary>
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
    long? TradeId,
    decimal? Stop,
    long? ContraLeaves
);

internal sealed record TradePage(IReadOnlyList<EventView> Trades, long? Next);
