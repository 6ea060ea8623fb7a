using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>One version of a product's rules, resolved so that a check only reads fields. It holds for a range of days.</summary>
internal sealed class Specification
{
    private readonly TickLadder? bookTicks,
        tesTicks,
        enLightTicks;
    private readonly TickScale? bookScale,
        tesScale,
        enLightScale;
    private readonly int? tesMinimum,
        enLightMinimum;

    public Specification(string id, FactSet facts, StrikeGrid? grid, StrikePeriod[] strikePeriods, SharedTables shared)
    {
        (Id, Facts, Grid) = (id, facts, grid);
        (Calendar, Expiries) = shared.CalendarsOf(facts);
        Strikes = new StrikeHistory(strikePeriods, Expiries);
        bookTicks = ChannelTicks.Book(facts);
        tesTicks = ChannelTicks.OffBook(facts[Field.TesTicks], bookTicks);
        enLightTicks = ChannelTicks.OffBook(facts[Field.EnLightTicks], bookTicks);
        (bookScale, tesScale, enLightScale) = (shared.ScaleOf(bookTicks), shared.ScaleOf(tesTicks), shared.ScaleOf(enLightTicks));
        (tesMinimum, enLightMinimum) = (facts.Number(Field.BlockTes), facts.Number(Field.BlockEnLight));
        MaxTermMonths = facts.Number(Field.MaxTermMonths);
        LongestTerm = MaxTermMonths ?? int.MaxValue;
        LepoStrike = facts.Price(Field.LepoStrike);
        Hours = facts[Field.Hours]?.Value as TradingHours;
        EntryInterval = EntryIntervalRule.From(facts);
    }

    public string Id { get; }

    public FactSet Facts { get; }

    public ExchangeCalendar Calendar { get; }

    public ExpirySchedule Expiries { get; }

    public StrikeGrid? Grid { get; }

    public StrikeHistory Strikes { get; }

    public Price? LepoStrike { get; }

    public int? MaxTermMonths { get; }

    /// <summary><see cref="MaxTermMonths"/>, or no limit.</summary>
    public int LongestTerm { get; }

    public TradingHours? Hours { get; }

    public EntryIntervalRule? EntryInterval { get; }

    public bool IsPricedAsSpread => Facts.Flag(Field.PricedAsSpread) == true;

    public Allocation? Allocation => Facts[Field.Allocation]?.Value is Allocation allocation ? allocation : null;

    public TickLadder? Ticks(Channel channel) =>
        channel == Channel.Book ? bookTicks
        : channel == Channel.Tes ? tesTicks
        : enLightTicks;

    /// <summary>The channel's ticks without their source, in a table that products share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TickScale? Scale(Channel channel) =>
        channel == Channel.Book ? bookScale
        : channel == Channel.Tes ? tesScale
        : enLightScale;

    public int? BlockMinimum(Channel channel) =>
        channel == Channel.Book ? null
        : channel == Channel.Tes ? tesMinimum
        : enLightMinimum;

    public Source? SourceOf(Field field) => Facts[field] is { Value: not null } fact ? fact.Source : null;

    /// <summary>The clause behind a contract's last trading day: the published day, else the most particular rule.</summary>
    public Source? ExpirySource(Expiry expiry) =>
        Expiries.FindListed(expiry.MonthNumber)?.Source
        ?? SourceOf(Field.ExchangeDaysEarly)
        ?? SourceOf(Field.DaysEarly)
        ?? SourceOf(Field.ExpiryDay);
}
