using System.Globalization;

namespace Tickbook;

/// <summary>A row of Annex C, in Frankfurt time. A null time is not known.</summary>
internal sealed record TradingHours(TimeOnly ContinuousFrom, TimeOnly ContinuousUntil)
{
    public TimeOnly? PreTradingFrom { get; init; }

    public TimeOnly? PostTradingUntil { get; init; }

    public TimeOnly? OffBookFrom { get; init; }

    public TimeOnly? OffBookUntil { get; init; }

    public TimeOnly? OffBookPostUntil { get; init; }

    public TimeOnly? LastDayUntil { get; init; }

    public TimeOnly? LastDayOffBookUntil { get; init; }

    public TimeOnly? LastDayPostUntil { get; init; }

    /// <summary>Other ends of the last day, by the contract's month.</summary>
    public TimesByMonth? LastDayExceptions { get; init; }

    /// <summary>Whether something new may be entered, or null if the time that decides it is not known.</summary>
    public bool? Admits(Channel channel, TimeOnly time)
    {
        if (channel != Channel.Book)
        {
            return OffBookFrom is { } from && OffBookUntil is { } until ? time >= from && time < until : null;
        }

        return time < ContinuousFrom ? (PreTradingFrom is { } first ? time >= first : null)
            : time >= ContinuousUntil ? (PostTradingUntil is { } last ? time < last : null)
            : true;
    }

    /// <summary>The time at which a contract ends on its last day.</summary>
    public TimeOnly? LastDayEnd(Channel channel, int contractMonth) =>
        LastDayExceptions?[contractMonth] ?? (channel == Channel.Book ? LastDayUntil : LastDayOffBookUntil ?? LastDayUntil);

    /// <summary>The phases of an ordinary day, or of the last day of the contract of <paramref name="endingMonth"/>.</summary>
    public List<TradingPeriod> Phases(int? endingMonth = null)
    {
        var bookEnd = endingMonth is { } month ? LastDayEnd(Channel.Book, month) : null;
        var offBookEnd = Earlier(OffBookUntil, endingMonth is null ? null : LastDayEnd(Channel.Tes, endingMonth.Value));
        var continuousEnd = Earlier(ContinuousUntil, bookEnd);
        List<TradingPeriod> phases = [];
        Add(Phase.PreTrading, PreTradingFrom, Earlier(ContinuousFrom, bookEnd));
        Add(Phase.Continuous, ContinuousFrom, continuousEnd);
        Add(Phase.PostTrading, continuousEnd, bookEnd is null ? PostTradingUntil : LastDayPostUntil);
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
        var parts = Phases().ConvertAll(period => $"{period.Phase.Name()} {period.From.Iso()}-{period.Until.Iso()}");
        AddEnd("last day", LastDayUntil);
        for (var month = 1; month <= 12; month++)
        {
            AddEnd($"in {DateTimeFormatInfo.InvariantInfo.GetMonthName(month)}", LastDayExceptions?[month]);
        }

        AddEnd("last day off-book", LastDayOffBookUntil);
        AddEnd("last day's post-trading", LastDayPostUntil);
        return string.Join(", ", parts);

        void AddEnd(string what, TimeOnly? end) => parts.AddRange(end is { } time ? [$"{what} until {time.Iso()}"] : []);
    }

    private static TimeOnly? Earlier(TimeOnly? usual, TimeOnly? limit) => limit < usual ? limit : usual;
}
