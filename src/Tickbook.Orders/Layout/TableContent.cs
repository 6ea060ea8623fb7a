namespace Tickbook.Orders;

/// <summary>What the rows of a table are.</summary>
internal enum TableContent
{
    /// <summary>Orders, unless a row's <c>kind</c> says that it is a trade.</summary>
    Orders,

    /// <summary>A broker's list of an account's trades, which also has bookings and the trades of other markets.</summary>
    Statement,

    /// <summary>Bars of prices that traded.</summary>
    PriceHistory,

    /// <summary>Deutsche Börse's public trade files: a bar for each series and minute, in UTC.</summary>
    PublicTrades,
}
