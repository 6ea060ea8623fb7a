namespace Tickbook.Server;

/// <summary>
/// The questions' JSON as the API's description gives it. The answers write themselves, so nothing makes these but a test,
/// which reads real answers into them strictly.
/// </summary>
internal static class Shapes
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
        bool MayBeOutdated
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
        string? Note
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
        bool MayBeOutdated
    );

    public sealed record StrikeList(
        string Product,
        DateOnly On,
        string Expiry,
        int? TermMonths,
        decimal[]? Strikes,
        string? Clause,
        string[] Notes,
        bool MayBeOutdated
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
        bool MayBeOutdated
    );

    public sealed record TradingPeriod(string Phase, string From, string Until);

    public sealed record EntryInterval(
        string Product,
        DateOnly On,
        decimal? Lower,
        decimal? Upper,
        string? Clause,
        string[] Notes,
        bool MayBeOutdated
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
        string? AfterText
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
        string? Message
    );
}
