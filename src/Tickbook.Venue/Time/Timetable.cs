using System.Runtime.CompilerServices;

namespace Tickbook.Venue;

/// <summary>What the passing of time does: days begin under their own rules, phases change, and orders end.</summary>
internal sealed class Timetable(VenueClock clock, MarketSchedule schedule, OrderExecutor executor, EventPublisher events)
{
    public DateTimeOffset? NextChange => schedule.Next?.NextChange;

    /// <summary>Carries out every change up to the time, unless the venue cannot go there.</summary>
    public Refusal? AdvanceTo(DateTimeOffset time) =>
        time.UtcTicks < schedule.NextTicks && clock.TrySetWithinHour(time.UtcTicks) ? null : PassChanges(time);

    /// <summary>Whether the market's day and phase are those of the clock.</summary>
    public bool IsCurrent(ProductMarket market) => market.IsScheduled || market.NextChange.UtcTicks > clock.Ticks;

    public void Watch(ProductMarket market) => schedule.Watch(market);

    /// <summary>Overrides the timetable, or with null returns to it. Either ends the product's volatility auctions.</summary>
    public void Force(ProductMarket market, Phase? phase)
    {
        market.Forced = phase;
        market.AuctionEnds = null;
        market.Phase = phase ?? market.Today.PhaseAt(clock.TimeOfDay);
        events.PhaseChanged(market);
        EndInterruptions(market, until: DateTimeOffset.MaxValue);
        executor.Resume(market, rulesMayDiffer: false);
        schedule.Update(market);
    }

    /// <summary>Brings a market in line with the clock and the rules.</summary>
    public void Review(ProductMarket market, bool rulesMayDiffer = false)
    {
        var wasActive = market.IsActive;
        if (market.Today.Day != clock.Day)
        {
            var before = market.Today.Rules;
            market.BeginDay(clock.Day, executor.Discard);
            rulesMayDiffer |= market.Today.Rules != before;
        }

        var today = market.Today;
        var time = clock.TimeOfDay;
        if (market.Phase == Phase.Auction && today.EndsClosingAuction(time))
        {
            executor.EndClosingAuction(market);
        }

        EndEach(market, order => OrderEnds.FindExpiry(order.Data, today, time), executor.Expire);
        if (rulesMayDiffer)
        {
            EndEach(market, order => OrderEnds.FindFault(order.Data, market), executor.Cancel);
        }

        if (!today.TradesAfter(time) || market.AuctionEnds <= clock.Now)
        {
            market.Forced = null;
            market.AuctionEnds = null;
        }

        var previous = market.Phase;
        market.Phase = market.Forced ?? today.PhaseAt(time);
        if (wasActive && market.Phase != previous)
        {
            events.PhaseChanged(market);
        }

        EndInterruptions(market, until: clock.Now);
        executor.Resume(market, rulesMayDiffer);
        schedule.Update(market);
    }

    private static void EndEach(ProductMarket market, Func<OrderEntry, string?> reason, Action<OrderEntry, string> end)
    {
        foreach (var order in market.OpenOrders.Where(order => reason(order) is not null).OrderBy(order => order.Data.Number))
        {
            end(order, reason(order)!);
        }
    }

    // A contract's own auction also ends when its product leaves continuous trading. The book then follows the product.
    private void EndInterruptions(ProductMarket market, DateTimeOffset until)
    {
        foreach (var book in market.Interrupted.ToList())
        {
            if (book.AuctionEnds <= until || market.Phase != Phase.Continuous)
            {
                market.SetInterruption(book, until: null);
                events.PhaseChanged(book);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Refusal? PassChanges(DateTimeOffset time)
    {
        if (!VenueClock.CanShow(time))
        {
            return Refusal.Unsupported(VenueClock.Range);
        }

        if (time.UtcTicks < clock.Ticks)
        {
            return new Refusal(VenueCodes.TimeBackwards, $"The time is already {clock.Day.Iso()} {clock.TimeOfDay.Iso()}.");
        }

        while (schedule.Next?.NextChange <= time)
        {
            var market = schedule.TakeNext();
            clock.Set(market.NextChange);
            Review(market);
        }

        clock.Set(time);
        return null;
    }
}
