using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// Passes the usual order of one channel without the full checks: a valid order for a monthly contract, during continuous or
/// off-book trading. It holds only numbers and shared tables, so products and days with equal rules share one instance, which
/// stays in the processor's cache. It never finds a fault; any other order goes to <see cref="OrderCheck"/>. A test holds the
/// two to each other.
/// </summary>
internal sealed record UsualCheck
{
    // No field is an enum or a nullable number, since the JIT would have to build a comparer for each on every start.
    private readonly TickScale? scale;
    private readonly ExchangeCalendar calendar;
    private readonly ExpirySchedule schedule;
    private readonly ListingCycle? cycle;
    private readonly StrikeGrid? grid;
    private readonly long maxQuantity;
    private readonly int maxTerm;
    private readonly bool isFuture;
    private readonly bool lacksTermRule;
    private readonly bool lacksHours;
    private readonly byte outdated;
    private readonly int channel;
    private readonly long lepoUnits;
    private readonly int blockMinimum;
    private readonly bool lacksBlockMinimum;
    private readonly EntryIntervalRule? entryInterval;

    // The ticks of the day between which the channel trades both in winter and in summer.
    private readonly long openFrom;
    private readonly long openUntil = TimeSpan.TicksPerDay;

    public UsualCheck(Specification rules, Channel channel)
    {
        this.channel = (int)channel;
        scale = rules.On(channel).Scale;
        calendar = rules.Calendar;
        schedule = rules.Expiries;
        cycle = rules.Cycle;
        grid = rules.Grid;
        lepoUnits = rules.LepoStrike?.Units ?? 0;
        maxQuantity = rules.MaxQuantity(channel, isSpread: false) ?? long.MaxValue;
        blockMinimum = rules.BlockMinimum(channel) ?? 0;
        lacksBlockMinimum = rules.BlockMinimum(channel) is null;
        entryInterval = channel == Channel.Book ? null : rules.EntryInterval;
        maxTerm = rules.MaxTermMonths ?? int.MaxValue;
        isFuture = rules.IsFuture;
        lacksTermRule = rules.Cycle is null && rules.MaxTermMonths is null;
        outdated = (byte)rules.Outdated;
        var winter = OpenTicks(rules.Hours, channel);
        var summer = OpenTicks(rules.Hours?.InSummer ?? rules.Hours, channel);
        lacksHours = winter is null && summer is null;
        if (!lacksHours)
        {
            openFrom = Math.Max(winter?.From ?? 0, summer?.From ?? 0);
            openUntil = Math.Min(winter?.Until ?? 0, summer?.Until ?? 0);
        }
    }

    /// <summary>False if the order needs the full checks, whether or not it is valid.</summary>
    public bool Passes(in OrderTerms order, out CheckResult result)
    {
        result = default;
        var skipped = Unchecked.None;
        if (
            !IsPlain(in order)
            || !calendar.IsOpen(order.Day)
            || (order.Time is { } time && (time.Ticks < openFrom || time.Ticks >= openUntil))
            || (order.Price is { } price && !IsOnTick(price, ref skipped))
            || (order.Expiry is { } expiry ? !IsListed(expiry, in order, ref skipped) : order.Strike.HasValue)
            || (order.Channel != Channel.Book && !IsValidBlock(in order, ref skipped))
        )
        {
            return false;
        }

        skipped |= If(lacksHours | !order.Time.HasValue, Unchecked.Hours);
        result = new CheckResult(Codes.None, skipped, Codes.None, (RuleKinds)outdated & order.KindsOfRuleUsed);
        return true;
    }

    private static OpenPeriod? OpenTicks(TradingHours? hours, Channel channel) =>
        hours switch
        {
            not null when channel == Channel.Book => new(hours.ContinuousFrom.Ticks, hours.ContinuousUntil.Ticks),
            { OffBookFrom: { } from, OffBookUntil: { } until } => new(from.Ticks, until.Ticks),
            _ => null,
        };

    // Without a branch, which the processor would mispredict in a file of mixed products.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Unchecked If(bool lacksRule, Unchecked check) => (Unchecked)((int)check * (lacksRule ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlain(in OrderTerms order)
    {
        var hasFraction = order.PriceHasFraction | order.StrikeHasFraction | order.QuantityHasFraction;
        var isSpecial = hasFraction | order.IsStrategy | order.FarExpiry.HasValue | ((int)order.Channel != channel);
        var isInvalidSeries = isFuture & (order.Strike.HasValue | order.HasRight);
        return !(isSpecial | isInvalidSeries) && (ulong)(order.Quantity.GetValueOrDefault(1) - 1) < (ulong)maxQuantity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnTick(Price price, ref Unchecked skipped)
    {
        if (scale is null || price.Units <= 0)
        {
            return false;
        }

        ref readonly var step = ref scale.StepAt(price);
        skipped |= If(!scale.IsComplete || (step.MayBe.Units != 0 && price.Units % step.MayBe.Units != 0), Unchecked.Ladder);
        return (price.Units - step.From.Units) % step.Tick.Units == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsListed(Expiry expiry, in OrderTerms order, ref Unchecked skipped)
    {
        var date = expiry.Date;
        var month = date.HasValue ? schedule.UsualMonthOf(expiry) : expiry.MonthNumber;
        if (schedule.LastTradingDay(month) is not { } last)
        {
            return !date.HasValue && PassesWithoutLastDay(expiry, in order, ref skipped);
        }

        if (last <= order.Day || last.DayNumber != date.GetValueOrDefault(last).DayNumber)
        {
            return false;
        }

        if (schedule.FrontMonth(order.Day) is not { } front || (cycle is not null && !cycle.Lists(month, front)))
        {
            return false;
        }

        var term = schedule.TermFrom(front, month);
        skipped |= If(lacksTermRule, Unchecked.MaxTerm);
        return term <= maxTerm && IsOnGrid(grid?.ColumnFor(term), in order, ref skipped);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool PassesWithoutLastDay(Expiry expiry, in OrderTerms order, ref Unchecked skipped)
    {
        skipped |= Unchecked.Expiry | Unchecked.MaxTerm;
        return !schedule.Lacks(expiry)
            && schedule.Term(expiry.MonthNumber, order.Day) is null
            && IsOnGrid(null, in order, ref skipped);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnGrid(StrikeColumn? column, in OrderTerms order, ref Unchecked skipped)
    {
        if (order.Strike is not { } strike)
        {
            return true;
        }

        if (column is not null && column.Lists(strike))
        {
            return true;
        }

        var needsNoGrid = order.Version > 0 || strike.Units == lepoUnits;
        skipped |= If(!needsNoGrid, Unchecked.Strike);
        return strike > Price.Zero && (needsNoGrid || column is null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsValidBlock(in OrderTerms order, ref Unchecked skipped)
    {
        var hasInterval = entryInterval is not null && order.Interval is { Settlement: not null, Margin: not null };
        skipped |= If(order.Price.HasValue && !hasInterval, Unchecked.EntryInterval);
        skipped |= If(order.Quantity.HasValue && lacksBlockMinimum, Unchecked.BlockSize);
        return !(order.Quantity < blockMinimum) && (!hasInterval || IsInInterval(in order));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool IsInInterval(in OrderTerms order) =>
        order.Price is not { } price || entryInterval?.Around(in order.Interval)?.Contains(price.ToDecimal()) != false;

    private sealed record OpenPeriod(long From, long Until);
}
