namespace Tickbook.Venue;

/// <summary>What the rules of one day mean for a product's books. An end that is not known is midnight.</summary>
internal sealed class MarketDay(DateOnly day, Specification? rules)
{
    private readonly TradingHours? hours = rules?.Hours;

    public DateOnly Day { get; } = day;

    /// <summary>Null if the rulebook does not know the product on this day.</summary>
    public Specification? Rules { get; } = rules;

    public bool IsOpen { get; } = rules?.Calendar.IsOpen(day) == true;

    public Allocation? Allocation { get; } = rules?.Allocation;

    public Phase PhaseAt(TimeOnly time) =>
        !IsOpen || hours?.Admits(Channel.Book, time) == false ? Phase.Closed
        : time < hours?.ContinuousFrom ? Phase.PreTrading
        : time >= hours?.ContinuousUntil ? Phase.PostTrading
        : Phase.Continuous;

    /// <summary>Whether continuous trading is under way or still to come.</summary>
    public bool TradesAfter(TimeOnly time) => IsOpen && !(time >= hours?.ContinuousUntil);

    /// <summary>Whether the day has closed for the orders of a channel.</summary>
    public bool HasClosed(Channel channel, TimeOnly time) => IsOpen && time >= Close(channel);

    /// <summary>Whether the contract's last trading day is over.</summary>
    public bool IsPast(Expiry? contract) => LastTradingDay(contract) < Day;

    public bool HasEnded(Expiry? contract, Channel channel, TimeOnly time) =>
        contract is { } expiry
        && LastTradingDay(expiry) is { } last
        && (last < Day || (last == Day && (time >= hours?.LastDayEnd(channel, expiry.Month) || HasClosed(channel, time))));

    /// <summary>The next time of day at which any of the answers above may change.</summary>
    public TimeOnly? NextChangeAfter(TimeOnly time)
    {
        if (!IsOpen || this.hours is not { } hours)
        {
            return null;
        }

        TimeOnly?[] times =
        [
            hours.PreTradingFrom,
            hours.ContinuousFrom,
            hours.ContinuousUntil,
            hours.PostTradingUntil,
            hours.OffBookPostUntil,
            hours.LastDayUntil,
            hours.LastDayOffBookUntil,
            .. hours.LastDayExceptions?.Values ?? [],
        ];
        return times.Where(each => each > time).Min();
    }

    /// <summary>The given time if the channel then trades, continuously or off-book; else when it starts to.</summary>
    public TimeOnly TradingTime(Channel channel, TimeOnly time)
    {
        var (from, until) =
            channel == Channel.Book ? (hours?.ContinuousFrom, hours?.ContinuousUntil) : (hours?.OffBookFrom, hours?.OffBookUntil);
        return time < from || time >= until ? from ?? TimeOnly.MinValue : time;
    }

    private DateOnly? LastTradingDay(Expiry? contract) => contract is { } expiry ? Rules?.Expiries.LastTradingDay(expiry) : null;

    private TimeOnly? Close(Channel channel) => channel == Channel.Book ? hours?.PostTradingUntil : hours?.OffBookPostUntil;
}
