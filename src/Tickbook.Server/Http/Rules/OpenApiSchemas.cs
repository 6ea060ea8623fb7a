namespace Tickbook.Server;

/// <summary>
/// The schemas of the questions' JSON in the API's description. The routes write their JSON directly and never create these
/// records. A test reads real answers into them, and fails on a field that is missing or not declared.
/// </summary>
internal static class OpenApiSchemas
{
    public sealed record ProductRules(
        string Product,
        DateOnly On,
        string? Name,
        string? Class,
        string? Group,
        string? CashMarket,
        string? GroupMarkets,
        string? Currency,
        decimal? ContractSize,
        int? MaxTermMonths,
        string? Allocation,
        string? PathPriority,
        TickStep[]? Ticks,
        bool? TicksComplete,
        string? OffBookTicks,
        BlockMinimum BlockMinimum,
        string? Strikes,
        StrikeTerm[]? StrikeGrid,
        string? Hours,
        string? LastTradingDay,
        string? ListedExpiries,
        string? Closures,
        string? EntryInterval,
        RuleSource[] Sources,
        string[] Notes,
        bool MayBeOutdated,
        string? Isin,
        string? UnderlyingIsin,
        string? SpreadTicks,
        string? MaxQuantity,
        string? Cycle,
        string? LastTime,
        string? Linked,
        string? OrderTypes,
        string? ExtendedRange,
        string? VendorRoots,
        string? Instrument,
        DateOnly? CompleteUntil = null,
        string? OutdatedNotice = null,
        NamedSeries? Series = null
    );

    public sealed record NamedSeries(string Expiry, decimal? Strike, string? PutCall, int Version);

    public sealed record ListedContract(
        string Expiry,
        DateOnly LastTradingDay,
        string? LastTime,
        DateOnly SettlementDay,
        string? Clause,
        string? Basis,
        DateOnly? ObservedOn
    );

    public sealed record TickStep(decimal From, decimal Tick);

    public sealed record BlockMinimum(int? Tes, int? Enlight);

    public sealed record StrikeTerm(int TermFrom, int? TermTo, StrikeBand[] Bands);

    public sealed record StrikeBand(decimal Above, decimal? UpTo, decimal Step);

    public sealed record RuleSource(
        string Field,
        string Clause,
        DateOnly Effective,
        DateOnly? NotBefore,
        string Amendment,
        string? Circular,
        string Citation,
        string? Note,
        string Basis,
        DateOnly? ObservedOn,
        string? Origin
    );

    public sealed record TickCheck(
        string Product,
        DateOnly On,
        decimal Price,
        string Channel,
        bool? Valid,
        decimal? Tick,
        decimal? Below,
        decimal? Above,
        string? Clause,
        string[] Notes,
        bool MayBeOutdated,
        string? Basis,
        DateOnly? ObservedOn
    );

    public sealed record StrikeList(
        string Product,
        DateOnly On,
        string Expiry,
        int? TermMonths,
        decimal[]? Strikes,
        string? Clause,
        string[] Notes,
        bool MayBeOutdated,
        string? Basis,
        DateOnly? ObservedOn
    );

    public sealed record TradingDay(
        string Product,
        DateOnly On,
        string? Expiry,
        bool Open,
        TradingPeriod[]? Phases,
        DateOnly? LastTradingDay,
        string? Clause,
        string[] Notes,
        bool MayBeOutdated,
        string? Basis,
        DateOnly? ObservedOn
    );

    public sealed record TradingPeriod(string Phase, string From, string Until);

    public sealed record EntryInterval(
        string Product,
        DateOnly On,
        decimal? Lower,
        decimal? Upper,
        string? Clause,
        string[] Notes,
        bool MayBeOutdated,
        string? Basis,
        DateOnly? ObservedOn
    );

    public sealed record RuleChange(
        string Product,
        string Field,
        object? Before,
        object? After,
        DateOnly Effective,
        DateOnly? NotBefore,
        string Amendment,
        string? Circular,
        string? Clause,
        string? Note,
        string? BeforeText,
        string? AfterText,
        string? Basis,
        DateOnly? ObservedOn
    );

    public sealed record RowVerdict(
        long Line,
        string? Id,
        string? Product,
        string Verdict,
        string Codes,
        string Unchecked,
        decimal? PriceBelow,
        decimal? PriceAbove,
        decimal? StrikeBelow,
        decimal? StrikeAbove,
        string? Clause,
        string? Message,
        string? File = null
    );
}
