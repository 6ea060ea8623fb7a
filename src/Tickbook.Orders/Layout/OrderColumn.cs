namespace Tickbook.Orders;

/// <summary>The columns of an order file. <see cref="ColumnNames"/> has their headers.</summary>
internal enum OrderColumn
{
    Id,
    Time,

    /// <summary>The day, where <see cref="Time"/> is missing or holds only the time of day.</summary>
    Date,
    Timezone,
    Product,

    /// <summary>A symbol that names the series, in a table that has a product column as well.</summary>
    Symbol,
    Expiry,
    Strike,
    PutCall,
    Version,
    Side,
    Price,

    /// <summary>The average price of an order's fills, which counts only in a row that has no other price.</summary>
    AveragePrice,
    Quantity,
    Channel,
    Kind,
    Settlement,
    Margin,
    High,
    Low,
    SyntheticHigh,
    SyntheticLow,

    /// <summary>Tells a strategy from a single series, and a derivative from a share.</summary>
    SecurityType,

    /// <summary>Programs use this column and the next for an order's type, its side, its right or its channel.</summary>
    Type,
    TradeType,
    Exchange,

    // Only a replay reads the columns from here on.
    Action,
    Tif,
    Until,
    Account,
    Counterparty,
    Phase,
    Stop,
    Smp,
    SmpMode,

    /// <summary>The order that a FIX replace or cancel refers to.</summary>
    OriginalId,
}
