namespace Tickbook;

/// <summary>The findings of a check, in the order in which they are written.</summary>
[Flags]
internal enum Codes : ushort
{
    None = 0,
    RowUnreadable = 1 << 0,
    PriceOffTick = 1 << 1,
    PriceNotPositive = 1 << 2,
    QuantityInvalid = 1 << 3,
    MarketClosed = 1 << 4,
    ContractExpired = 1 << 5,
    NoSuchExpiry = 1 << 6,
    TermTooLong = 1 << 7,
    BlockTooSmall = 1 << 8,
    PriceOutsideEntryInterval = 1 << 9,
    ProductUnknown = 1 << 10,
    TickUnknown = 1 << 11,
    DateUncertain = 1 << 12,
    StrategyUnsupported = 1 << 13,
    StrikeOffGrid = 1 << 14,
}

/// <summary>What applied to an order, but had no rule or input.</summary>
[Flags]
internal enum Unchecked : byte
{
    None = 0,
    Ladder = 1 << 0,
    Strike = 1 << 1,
    Hours = 1 << 2,
    Expiry = 1 << 3,
    MaxTerm = 1 << 4,
    BlockSize = 1 << 5,
    EntryInterval = 1 << 6,
}

/// <summary>The words for the flags, by the place of their bit.</summary>
internal static class CodeNames
{
    public static readonly string[] OfCodes =
    [
        "ROW_UNREADABLE",
        "PRICE_OFF_TICK",
        "PRICE_NOT_POSITIVE",
        "QUANTITY_INVALID",
        "MARKET_CLOSED",
        "CONTRACT_EXPIRED",
        "NO_SUCH_EXPIRY",
        "TERM_TOO_LONG",
        "BLOCK_TOO_SMALL",
        "PRICE_OUTSIDE_ENTRY_INTERVAL",
        "PRODUCT_UNKNOWN",
        "TICK_UNKNOWN",
        "DATE_UNCERTAIN",
        "STRATEGY_UNSUPPORTED",
        "STRIKE_OFF_GRID",
    ];

    public static readonly string[] OfUnchecked =
    [
        "ladder",
        "strike",
        "hours",
        "expiry",
        "max-term",
        "block-size",
        "entry-interval",
    ];

    /// <summary>The name of the first code that is set.</summary>
    public static string Name(this Codes codes) => OfCodes[int.TrailingZeroCount((int)codes)];

    public static string[] Names(this Codes codes) => Pick(OfCodes, (int)codes);

    public static string[] Names(this Unchecked checks) => Pick(OfUnchecked, (int)checks);

    private static string[] Pick(string[] names, int bits)
    {
        var picked = new string[int.PopCount(bits)];
        for (var i = 0; bits != 0; i++, bits &= bits - 1)
        {
            picked[i] = names[int.TrailingZeroCount(bits)];
        }

        return picked;
    }
}
