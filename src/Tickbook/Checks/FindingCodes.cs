namespace Tickbook;

/// <summary>The values of <see cref="Finding.Code"/>.</summary>
public static class FindingCodes
{
    /// <summary>A row of a file could not be read as an order.</summary>
    public const string RowUnreadable = "ROW_UNREADABLE";

    /// <summary>No such series can exist, such as a future with a strike.</summary>
    public const string SeriesInvalid = "SERIES_INVALID";

    /// <summary>The price is off its tick.</summary>
    public const string PriceOffTick = "PRICE_OFF_TICK";

    /// <summary>The price is zero or below.</summary>
    public const string PriceNotPositive = "PRICE_NOT_POSITIVE";

    /// <summary>The quantity is below 1, no whole number, or above the maximum.</summary>
    public const string QuantityInvalid = "QUANTITY_INVALID";

    /// <summary>The day or the time is outside the trading hours.</summary>
    public const string MarketClosed = "MARKET_CLOSED";

    /// <summary>The contract has ended.</summary>
    public const string ContractExpired = "CONTRACT_EXPIRED";

    /// <summary>No contract of that month or date is listed.</summary>
    public const string NoSuchExpiry = "NO_SUCH_EXPIRY";

    /// <summary>The contract is too distant to be listed.</summary>
    public const string TermTooLong = "TERM_TOO_LONG";

    /// <summary>A block trade is below its minimum size.</summary>
    public const string BlockTooSmall = "BLOCK_TOO_SMALL";

    /// <summary>A block trade's price is outside the entry interval.</summary>
    public const string PriceOutsideEntryInterval = "PRICE_OUTSIDE_ENTRY_INTERVAL";

    /// <summary>The rulebook does not know the product on that day.</summary>
    public const string ProductUnknown = "PRODUCT_UNKNOWN";

    /// <summary>The rulebook has no tick for the price.</summary>
    public const string TickUnknown = "TICK_UNKNOWN";

    /// <summary>The verdict depends on an amendment whose day is not known.</summary>
    public const string DateUncertain = "DATE_UNCERTAIN";

    /// <summary>The rulebook has no tick for this kind of strategy.</summary>
    public const string StrategyUnsupported = "STRATEGY_UNSUPPORTED";

    /// <summary>The strike is not a regular one.</summary>
    public const string StrikeOffGrid = "STRIKE_OFF_GRID";
}

/// <summary>The values of <see cref="Verdict.Unchecked"/>: what applied to an order, but had no rule or input.</summary>
public static class UncheckedNames
{
    /// <summary>The price is on the finest tick, but a coarser one may apply.</summary>
    public const string Ladder = "ladder";

    /// <summary>The strike grid, or the term that picks its column.</summary>
    public const string Strike = "strike";

    /// <summary>The time of day.</summary>
    public const string Hours = "hours";

    /// <summary>Whether the contract has ended.</summary>
    public const string Expiry = "expiry";

    /// <summary>Whether the contract is listed yet.</summary>
    public const string MaxTerm = "max-term";

    /// <summary>The minimum size of a block trade.</summary>
    public const string BlockSize = "block-size";

    /// <summary>The entry interval of a block trade.</summary>
    public const string EntryInterval = "entry-interval";

    /// <summary>The legs of a strategy other than a calendar spread.</summary>
    public const string Legs = "legs";
}
