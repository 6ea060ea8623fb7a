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
    RenamedFrom,
    SelfMatchMode,
    PathPriority,
    Market,
    CashMarkets,
    Title,
    Grid,

    // string[]
    Families,
    Isins,
    UnderlyingIsins,
    Products,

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
    BlockFloor,
    MaxQuantity,
    MaxBlockQuantity,
    MaxSpreadQuantity,
    ClosingAuctionMinutes,
    Weekly,
    MonthsLater,
    DaysEarly,
    ExchangeDaysEarly,
    ExchangeDaysLeft,
    SettlesDaysLater,

    // bool
    Listed,
    PremiumTicks,
    PricedAsSpread,
    Flexible,
    StaysInMonth,
    MovesForward,
    DatedByStart,
    Linked,
    LinkedSpreads,

    // TickLadder
    BookTicks,
    TesTicks,
    EnLightTicks,

    // Price, or ChannelTicks.SameAsOutright
    BookSpreadTick,
    TesSpreadTick,
    EnLightSpreadTick,

    // PriceRange
    ExtendedRange,
    ExtendedSpreadRange,

    // The type of the same name
    Allocation,
    InstrumentKind,
    OrderTypes,
    ExpiryDay,

    // StrikeGrid
    Bands,

    // TradingHours
    Hours,

    // ClockTime
    LastTime,

    // ListingRule
    Cycle,

    // A scope has many of each of these, told apart by Fact.Key.
    // string[], by vendor
    VendorRoots,

    // string, by the column that a text misprints
    Misprint,

    // DateOnly, by the kind of rule
    CompleteUntil,

    // Closure, by its days
    Closure,

    // ListedExpiry, by its month or date
    LastTradingDay,
}
