namespace Tickbook;

/// <summary>The names of rules in <see cref="ProductRules.Sources"/> and <see cref="Change.Rule"/>.</summary>
public static class RuleNames
{
    /// <summary>The name.</summary>
    public const string Name = "name";

    /// <summary>The product class.</summary>
    public const string Class = "class";

    /// <summary>The group ID.</summary>
    public const string Group = "group";

    /// <summary>The market that prices the underlying.</summary>
    public const string CashMarket = "cash_market";

    /// <summary>The cash markets of the product's group.</summary>
    public const string GroupMarkets = "group_markets";

    /// <summary>The currency.</summary>
    public const string Currency = "currency";

    /// <summary>The contract size.</summary>
    public const string ContractSize = "contract_size";

    /// <summary>The longest term.</summary>
    public const string MaxTermMonths = "max_term_months";

    /// <summary>The allocation scheme.</summary>
    public const string Allocation = "allocation";

    /// <summary>The path priority.</summary>
    public const string PathPriority = "path_priority";

    /// <summary>The ticks of the order book.</summary>
    public const string Ticks = "ticks";

    /// <summary>The ticks of block trades, where they are stated apart.</summary>
    public const string OffBookTicks = "off_book_ticks";

    /// <summary>The minimum sizes of block trades.</summary>
    public const string BlockMinimum = "block_minimum";

    /// <summary>The strike grid.</summary>
    public const string Strikes = "strikes";

    /// <summary>The trading hours.</summary>
    public const string Hours = "hours";

    /// <summary>The rule for the last trading day.</summary>
    public const string LastTradingDay = "last_trading_day";

    /// <summary>The last trading days that were published one by one.</summary>
    public const string ListedExpiries = "listed_expiries";

    /// <summary>The days without trading.</summary>
    public const string Closures = "closures";

    /// <summary>The entry interval of block trades.</summary>
    public const string EntryInterval = "entry_interval";

    /// <summary>The product's ISINs.</summary>
    public const string Isin = "isin";

    /// <summary>The underlying's ISINs.</summary>
    public const string UnderlyingIsin = "underlying_isin";

    /// <summary>The ticks of calendar spreads and option strategies.</summary>
    public const string SpreadTicks = "spread_ticks";

    /// <summary>The largest quantities.</summary>
    public const string MaxQuantity = "max_quantity";

    /// <summary>The listing cycle.</summary>
    public const string Cycle = "cycle";

    /// <summary>The time at which a contract ends on its last day.</summary>
    public const string LastTime = "last_time";

    /// <summary>Whether spreads match with single contracts.</summary>
    public const string Linked = "linked";

    /// <summary>The order types beside limit and market orders.</summary>
    public const string OrderTypes = "order_types";

    /// <summary>The extended price range.</summary>
    public const string ExtendedRange = "extended_range";

    /// <summary>The roots of data vendors' symbols.</summary>
    public const string VendorRoots = "vendor_roots";
}
