namespace Tickbook;

/// <summary>The findings of a check, in the order in which they are written.</summary>
[Flags]
internal enum Codes : ushort
{
    None = 0,
    RowUnreadable = 1 << 0,
    SeriesInvalid = 1 << 1,
    PriceOffTick = 1 << 2,
    PriceNotPositive = 1 << 3,
    QuantityInvalid = 1 << 4,
    MarketClosed = 1 << 5,
    ContractExpired = 1 << 6,
    NoSuchExpiry = 1 << 7,
    TermTooLong = 1 << 8,
    BlockTooSmall = 1 << 9,
    PriceOutsideEntryInterval = 1 << 10,
    ProductUnknown = 1 << 11,
    TickUnknown = 1 << 12,
    DateUncertain = 1 << 13,
    StrategyUnsupported = 1 << 14,
    StrikeOffGrid = 1 << 15,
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
    Legs = 1 << 7,
}

/// <summary>The words for the flags.</summary>
internal static class CodeNames
{
    private static readonly Vocabulary<Codes> CodeWords = new()
    {
        { Codes.RowUnreadable, FindingCodes.RowUnreadable },
        { Codes.SeriesInvalid, FindingCodes.SeriesInvalid },
        { Codes.PriceOffTick, FindingCodes.PriceOffTick },
        { Codes.PriceNotPositive, FindingCodes.PriceNotPositive },
        { Codes.QuantityInvalid, FindingCodes.QuantityInvalid },
        { Codes.MarketClosed, FindingCodes.MarketClosed },
        { Codes.ContractExpired, FindingCodes.ContractExpired },
        { Codes.NoSuchExpiry, FindingCodes.NoSuchExpiry },
        { Codes.TermTooLong, FindingCodes.TermTooLong },
        { Codes.BlockTooSmall, FindingCodes.BlockTooSmall },
        { Codes.PriceOutsideEntryInterval, FindingCodes.PriceOutsideEntryInterval },
        { Codes.ProductUnknown, FindingCodes.ProductUnknown },
        { Codes.TickUnknown, FindingCodes.TickUnknown },
        { Codes.DateUncertain, FindingCodes.DateUncertain },
        { Codes.StrategyUnsupported, FindingCodes.StrategyUnsupported },
        { Codes.StrikeOffGrid, FindingCodes.StrikeOffGrid },
    };

    private static readonly Vocabulary<Unchecked> UncheckedWords = new()
    {
        { Unchecked.Ladder, UncheckedNames.Ladder },
        { Unchecked.Strike, UncheckedNames.Strike },
        { Unchecked.Hours, UncheckedNames.Hours },
        { Unchecked.Expiry, UncheckedNames.Expiry },
        { Unchecked.MaxTerm, UncheckedNames.MaxTerm },
        { Unchecked.BlockSize, UncheckedNames.BlockSize },
        { Unchecked.EntryInterval, UncheckedNames.EntryInterval },
        { Unchecked.Legs, UncheckedNames.Legs },
    };

    public static IReadOnlyList<Codes> AllCodes { get; } = CodeWords.Values;

    public static IReadOnlyList<Unchecked> AllUnchecked { get; } = UncheckedWords.Values;

    /// <summary>The name of the first code that is set.</summary>
    public static string Name(this Codes codes) => CodeWords.WordOf(codes & ~(codes - 1));

    public static string[] Names(this Codes codes) => CodeWords.WordsOfFlags(codes);

    public static string[] Names(this Unchecked checks) => UncheckedWords.WordsOfFlags(checks);
}
