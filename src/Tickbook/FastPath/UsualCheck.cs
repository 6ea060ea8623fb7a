using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// Passes the usual order without the full checks: a valid order in the book, for a monthly contract, during continuous
/// trading. It holds only numbers and shared tables, so products and days with equal rules share one instance, which stays in
/// the processor's cache. It never finds a fault; any other order goes to <see cref="OrderCheck"/>. A test holds the two to
/// each other.
/// </summary>
internal sealed record UsualCheck
{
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

    // The ticks of the day between which trading is continuous both in winter and in summer.
    private readonly long continuousFrom;
    private readonly long continuousUntil = TimeSpan.TicksPerDay;

    public UsualCheck(Specification rules)
    {
        scale = rules.On(Channel.Book).Scale;
        calendar = rules.Calendar;
        schedule = rules.Expiries;
        cycle = rules.Cycle;
        grid = rules.Grid;
        maxQuantity = rules.MaxQuantity(Channel.Book, isSpread: false) ?? long.MaxValue;
        maxTerm = rules.MaxTermMonths ?? int.MaxValue;
        isFuture = rules.IsFuture;
        lacksTermRule = rules.Cycle is null && rules.MaxTermMonths is null;
        lacksHours = rules.Hours is null;
        outdated = (byte)rules.Outdated;
        if (rules.Hours is { } winter)
        {
            var summer = winter.InSummer ?? winter;
            continuousFrom = Math.Max(winter.ContinuousFrom.Ticks, summer.ContinuousFrom.Ticks);
            continuousUntil = Math.Min(winter.ContinuousUntil.Ticks, summer.ContinuousUntil.Ticks);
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
            || (order.Time is { } time && (time.Ticks < continuousFrom || time.Ticks >= continuousUntil))
            || (order.Price is { } price && !IsOnTick(price, ref skipped))
            || (order.Expiry is { } expiry ? !IsListed(expiry, in order, ref skipped) : order.Strike.HasValue)
        )
        {
            return false;
        }

        skipped |= If(lacksHours | !order.Time.HasValue, Unchecked.Hours);
        result = new CheckResult(Codes.None, skipped, Codes.None, (RuleKinds)outdated & order.KindsOfRuleUsed);
        return true;
    }

    // Without a branch, which the processor would mispredict in a file of mixed products.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Unchecked If(bool lacksRule, Unchecked check) => (Unchecked)((int)check * (lacksRule ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlain(in OrderTerms order)
    {
        var hasFraction = order.PriceHasFraction | order.StrikeHasFraction | order.QuantityHasFraction;
        var isSpecial = hasFraction | order.IsStrategy | order.FarExpiry.HasValue | (order.Channel != Channel.Book);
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
        if (
            schedule.LastTradingDay(month) is not { } last
            || last <= order.Day
            || last.DayNumber != date.GetValueOrDefault(last).DayNumber
        )
        {
            return false;
        }

        if (schedule.FrontMonth(order.Day) is not { } front || (cycle is not null && !cycle.Lists(month, front)))
        {
            return false;
        }

        var term = schedule.TermFrom(front, month);
        skipped |= If(lacksTermRule, Unchecked.MaxTerm);
        return term <= maxTerm && (order.Strike is not { } strike || grid?.ColumnFor(term)?.Lists(strike) == true);
    }
}
