using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// A row of Annex C, in Frankfurt time. A null time is not known, except that a null auction does not take place.
/// </summary>
internal sealed record TradingHours(TimeOnly ContinuousFrom, TimeOnly ContinuousUntil)
{
    public TimeOnly? PreTradingFrom { get; init; }

    public TimeOnly? OpeningAuctionFrom { get; init; }

    public TimeOnly? ClosingAuctionUntil { get; init; }

    public TimeOnly? PostTradingUntil { get; init; }

    public TimeOnly? OffBookFrom { get; init; }

    public TimeOnly? OffBookUntil { get; init; }

    public TimeOnly? OffBookPostUntil { get; init; }

    public TimeOnly? LastDayUntil { get; init; }

    public TimeOnly? LastDayOffBookUntil { get; init; }

    public TimeOnly? LastDayPostUntil { get; init; }

    /// <summary>Other ends of the last day, by the contract's month.</summary>
    public TimesByMonth? LastDayExceptions { get; init; }

    /// <summary>How far the times may be wrong, if they are assumed.</summary>
    public int? DoubtMinutes { get; init; }

    /// <summary>The hours during summer time, if a time is given in UTC. These hours are then the winter's.</summary>
    public TradingHours? InSummer { get; init; }

    /// <summary>When the first trade in the book can happen.</summary>
    public TimeOnly TradingFrom => OpeningAuctionFrom ?? ContinuousFrom;

    /// <summary>When the last trade in the book can happen.</summary>
    public TimeOnly TradingUntil => ClosingAuctionUntil ?? ContinuousUntil;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TradingHours On(DateOnly day) => InSummer is { } summer && Frankfurt.IsSummer(day) ? summer : this;

    /// <summary>Whether something new may be entered, or null if the time that decides it is not known.</summary>
    public bool? Admits(Channel channel, TimeOnly time)
    {
        if (channel != Channel.Book)
        {
            return OffBookFrom is { } from && OffBookUntil is { } until ? time >= from && time < until : null;
        }

        if (time < TradingFrom)
        {
            return PreTradingFrom is { } first ? time >= first : null;
        }

        if (time >= TradingUntil)
        {
            return PostTradingUntil is { } last ? time < last : null;
        }

        return true;
    }

    /// <summary>Whether a trade can have happened, or null if that is not known.</summary>
    public bool? AllowsTrade(Channel channel, TimeOnly time)
    {
        if (channel == Channel.Book)
        {
            return time >= TradingFrom && IsBy(time, TradingUntil);
        }

        return OffBookFrom is { } from && OffBookUntil is { } until ? time >= from && IsBy(time, until) : null;
    }

    /// <summary>
    /// Whether a trade is no later than the minute in which a phase ends. A phase's last trades carry that minute.
    /// </summary>
    public static bool IsBy(TimeOnly trade, TimeOnly end) => trade.Ticks < end.Ticks + TimeSpan.TicksPerMinute;

    /// <summary>The time at which a contract ends on its last day.</summary>
    public TimeOnly? LastDayEnd(Channel channel, int contractMonth) =>
        LastDayExceptions?[contractMonth] ?? (channel == Channel.Book ? LastDayUntil : LastDayOffBookUntil ?? LastDayUntil);

    /// <summary>These hours with what other facts say of the closing auction and of the last day.</summary>
    public TradingHours With(int closingAuctionMinutes, ClockTime? lastTime, bool isSummer = false)
    {
        var closingEnd = TimeSpan.FromTicks(ContinuousUntil.Ticks) + TimeSpan.FromMinutes(closingAuctionMinutes);
        var hasAuction = closingAuctionMinutes > 0 && closingEnd.Days == 0;
        var needsSummer = !isSummer && (InSummer is not null || lastTime is { IsUtc: true });
        return this with
        {
            ClosingAuctionUntil = ClosingAuctionUntil
                ?? (hasAuction ? Earlier(TimeOnly.FromTimeSpan(closingEnd), PostTradingUntil) : null),
            LastDayUntil = lastTime?.InFrankfurt(isSummer) ?? LastDayUntil,
            InSummer = needsSummer ? (InSummer ?? this).With(closingAuctionMinutes, lastTime, isSummer: true) : null,
        };
    }

    /// <summary>The phases of an ordinary day, or of the last day of the contract of <paramref name="endingMonth"/>.</summary>
    public List<TradingPeriod> Phases(int? endingMonth = null)
    {
        var bookEnd = endingMonth is { } month ? LastDayEnd(Channel.Book, month) : null;
        var offBookEnd = Earlier(OffBookUntil, endingMonth is null ? null : LastDayEnd(Channel.Tes, endingMonth.Value));
        var tradingEnd = Earlier(TradingUntil, bookEnd);
        List<TradingPeriod> phases = [];
        Add(Phase.PreTrading, PreTradingFrom, Earlier(TradingFrom, bookEnd));
        Add(Phase.Auction, OpeningAuctionFrom, Earlier(ContinuousFrom, bookEnd));
        Add(Phase.Continuous, ContinuousFrom, Earlier(ContinuousUntil, bookEnd));
        Add(Phase.Auction, ContinuousUntil, tradingEnd);
        Add(Phase.PostTrading, tradingEnd, bookEnd is null ? PostTradingUntil : LastDayPostUntil);
        Add(Phase.OffBook, OffBookFrom, offBookEnd);
        Add(Phase.OffBookPostTrading, offBookEnd, OffBookPostUntil);
        return phases;

        void Add(Phase phase, TimeOnly? from, TimeOnly? until)
        {
            if (from is { } start && until is { } end && start < end)
            {
                phases.Add(new TradingPeriod(phase, start, end));
            }
        }
    }

    public override string ToString()
    {
        var parts = DescribeParts();
        var inSummer = InSummer?.DescribeParts().FindAll(part => !parts.Contains(part)) ?? [];
        return string.Join(", ", parts) + (inSummer.Count == 0 ? "" : $"; in summer time {string.Join(", ", inSummer)}");
    }

    private List<string> DescribeParts()
    {
        var parts = Phases().ConvertAll(period => $"{period.Phase.Name()} {period.From.Iso()}-{period.Until.Iso()}");
        AddEnd("last day", LastDayUntil);
        for (var month = 1; month <= 12; month++)
        {
            AddEnd($"in {DateNames.OfMonth(month)}", LastDayExceptions?[month]);
        }

        AddEnd("last day off-book", LastDayOffBookUntil);
        AddEnd("last day's post-trading", LastDayPostUntil);
        return parts;

        void AddEnd(string what, TimeOnly? end) => parts.AddRange(end is { } time ? [$"{what} until {time.Iso()}"] : []);
    }

    private static TimeOnly? Earlier(TimeOnly? usual, TimeOnly? limit) => limit < usual ? limit : usual;
}
