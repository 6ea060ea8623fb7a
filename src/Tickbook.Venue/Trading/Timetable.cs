namespace Tickbook.Venue;

/// <summary>What the passing of time does: days begin under their own rules, phases change, and orders end.</summary>
internal sealed class Timetable(Rulebook rulebook, VenueClock clock, OrderExecutor executor, Allocation? allocation)
{
    private static readonly Comparer<ProductMarket> Soonest = Comparer<ProductMarket>.Create(
        (one, other) =>
            one.NextChange != other.NextChange
                ? one.NextChange.CompareTo(other.NextChange)
                : string.CompareOrdinal(one.Product, other.Product)
    );

    private readonly Dictionary<string, ProductMarket> markets = new(StringComparer.OrdinalIgnoreCase);
    private readonly PriorityQueue<ProductMarket, ProductMarket> due = new(Soonest);

    public DateTimeOffset? NextChange => due.TryPeek(out var market, out _) ? market.NextChange : null;

    /// <summary>By product.</summary>
    public IEnumerable<ProductMarket> Markets =>
        markets.Values.Distinct().OrderBy(market => market.Product, StringComparer.Ordinal).Select(Current);

    /// <summary>The product's market as it stands now, or null if the rulebook never knows the product.</summary>
    public ProductMarket? Find(string product)
    {
        if (!markets.TryGetValue(product, out var market))
        {
            if (rulebook.FindHistory(product) is not { } history)
            {
                return null;
            }

            market = markets.GetValueOrDefault(history.Id) ?? new ProductMarket(history);
            markets[product] = markets[history.Id] = market;
        }

        return Current(market);
    }

    public void AdvanceTo(DateTimeOffset time)
    {
        while (due.TryPeek(out var market, out _) && market.NextChange <= time)
        {
            due.Dequeue().IsScheduled = false;
            clock.Set(market.NextChange);
            Review(market);
        }

        clock.Set(time);
    }

    /// <summary>Only active markets are woken at their changes. The others catch up when they are next asked for.</summary>
    public void Schedule(ProductMarket market)
    {
        if (!market.IsScheduled && market.IsActive)
        {
            market.IsScheduled = true;
            due.Enqueue(market, market);
        }
    }

    public void Force(ProductMarket market, Phase? phase)
    {
        market.Forced = phase;
        ChangePhase(market, announce: true);
        Schedule(market);
    }

    /// <summary>Brings an unscheduled market in line with the clock and the rules.</summary>
    public void Review(ProductMarket market, bool rulesMayDiffer = false)
    {
        var (wasActive, time) = (market.IsActive, clock.TimeOfDay);
        if (market.Today.Day != clock.Day)
        {
            var before = market.Today.Rules;
            market.BeginDay(clock.Day, executor.Discard);
            rulesMayDiffer |= market.Today.Rules != before;
        }

        var today = market.Today;
        EndEach(market, order => ExpiryOf(order.Data, today, time), executor.Expire);
        if (rulesMayDiffer)
        {
            EndEach(market, order => FaultOf(order.Data, today), executor.Cancel);
        }

        market.Forced = today.TradesAfter(time) ? market.Forced : null;
        ChangePhase(market, announce: wasActive && market.Phase != (market.Forced ?? today.PhaseAt(time)));
        market.NextChange = Frankfurt.FromLocal(
            today.NextChangeAfter(time) is { } next
                ? today.Day.ToDateTime(next)
                : today.Day.AddDays(1).ToDateTime(TimeOnly.MinValue)
        );
        Schedule(market);
    }

    private static void EndEach(ProductMarket market, Func<OrderEntry, string?> reason, Action<OrderEntry, string> end)
    {
        foreach (var order in market.OpenOrders.Where(order => reason(order) is not null).OrderBy(order => order.Data.Number))
        {
            end(order, reason(order)!);
        }
    }

    private static string? ExpiryOf(in OrderData order, MarketDay today, TimeOnly time) =>
        today.HasEnded(order.Series.Expiry, order.Channel, time) ? Codes.ContractExpired.Name()
        : !(order.Until < today.Day || (order.Until == today.Day && today.HasClosed(order.Channel, time))) ? null
        : order.Channel != Channel.Book ? VenueCodes.NotConfirmed
        : VenueCodes.ValidityEnded;

    // Why an order cannot stay under new rules. What cannot be checked does not stay either, as it could not be entered.
    private string? FaultOf(in OrderData order, MarketDay today) =>
        today.Rules is not { } rules ? Codes.ProductUnknown.Name()
        : (allocation ?? today.Allocation) is null && order.Channel == Channel.Book ? VenueCodes.OrderUnsupported
        : order.Limit is not { } limit ? null
        : rules.Ticks(order.Channel) is not { } ticks ? Codes.TickUnknown.Name()
        : ticks.Allows(new Price(limit)) ? null
        : Codes.PriceOffTick.Name();

    private ProductMarket Current(ProductMarket market)
    {
        if (!market.IsScheduled && market.NextChange <= clock.Now)
        {
            Review(market);
        }

        return market;
    }

    private void ChangePhase(ProductMarket market, bool announce)
    {
        market.Phase = market.Forced ?? market.Today.PhaseAt(clock.TimeOfDay);
        if (announce)
        {
            executor.Publish(new PhaseChanged(clock.Now, market.Product, market.Phase));
        }

        if (market.Phase == Phase.Continuous)
        {
            foreach (var book in market.BooksInAuction)
            {
                executor.Uncross(book);
            }
        }
    }
}
