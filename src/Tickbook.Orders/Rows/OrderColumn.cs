namespace Tickbook.Orders;

/// <summary>The columns of an order file.</summary>
internal enum OrderColumn
{
    Id,
    Time,

    /// <summary>The day, where <see cref="Time"/> is missing or holds only the time of day.</summary>
    Date,
    Product,
    Expiry,
    Strike,
    PutCall,
    Version,
    Side,
    Price,
    Quantity,
    Channel,
    Settlement,
    Margin,
    High,
    Low,
    SyntheticHigh,
    SyntheticLow,

    /// <summary>Tells a strategy from a single series.</summary>
    SecurityType,

    // From here on, the columns that only a replay reads.
    Action,
    Tif,
    Until,
    Account,
    Counterparty,
    Phase,

    /// <summary>The order that a FIX replace or cancel refers to.</summary>
    OriginalId,
}
