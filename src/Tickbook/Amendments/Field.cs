namespace Tickbook;

/// <summary>What a fact can state. The comments give the type of its value.</summary>
internal enum Field
{
    // string
    Name,
    Class,
    Group,
    CashMarket,
    Currency,
    SameAs,
    PathPriority,
    Market,
    CashMarkets,
    Title,
    Grid,

    // Price
    ContractSize,
    MinTick,
    LepoStrike,
    MarginPercent,
    UpperPercent,
    LowerPercent,

    // int
    MaxTermMonths,
    BlockTes,
    BlockEnLight,
    Weekly,
    DaysEarly,
    ExchangeDaysEarly,

    // bool
    Listed,
    PremiumTicks,
    PricedAsSpread,
    StaysInMonth,

    // TickLadder
    BookTicks,
    TesTicks,
    EnLightTicks,

    // Allocation, StrikeGrid, ExpiryDay, TradingHours and string[], in this order
    Allocation,
    Bands,
    ExpiryDay,
    Hours,
    Products,

    // Many to a scope, told apart by their key: Closure and ListedExpiry
    Closure,
    LastTradingDay,
}
