using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>Carries out what has been allowed: puts orders into their books, takes them out, and triggers stops.</summary>
internal sealed class OrderExecutor
{
    private readonly VenueClock clock;
    private readonly OrderRegister orders;
    private readonly EventPublisher events;
    private readonly StopTriggers triggers = new();
    private readonly MatchRecorder recorder;
    private readonly Matcher matcher;

    public OrderExecutor(VenueClock clock, OrderRegister orders, EventPublisher events, IMatchGuard guard)
    {
        this.clock = clock;
        this.orders = orders;
        this.events = events;
        recorder = new MatchRecorder(clock, orders, events, triggers);
        matcher = new Matcher(recorder, guard, idsAreSmall: true);
    }

    public void Accept(OrderEntry order, Verdict verdict)
    {
        events.Publish(EventKind.Accepted, order, verdict: verdict);
        Place(order);
        Settle(order.Book.Market);
    }

    public void Modify(OrderEntry order, long? limit, long quantity, long? stop, Verdict verdict)
    {
        var keepsPriority = limit == order.Data.Limit && stop == order.Data.Stop && quantity <= order.Data.Quantity;
        if (keepsPriority)
        {
            order.Data.Quantity = quantity;
            matcher.Modify(order.Slot, limit, order.Data.Leaves);
            events.Publish(EventKind.Modified, order, verdict: verdict);
            return;
        }

        Displace(order);
        order.Data.Limit = limit;
        order.Data.Quantity = quantity;
        order.Data.Stop = stop;
        events.Publish(EventKind.Modified, order, verdict: verdict);
        Place(order);
        Settle(order.Book.Market);
    }

    public void Cancel(OrderEntry order, string? code)
    {
        matcher.Remove(order.Slot);
        orders.End(order, OrderStatus.Cancelled, clock.Day);
        events.Publish(EventKind.Cancelled, order, code);
    }

    public void Expire(OrderEntry order, string code)
    {
        // What expires at midnight belongs to the day that ends there.
        var day = clock.TimeOfDay == TimeOnly.MinValue ? clock.Day.AddDays(-1) : clock.Day;
        matcher.Remove(order.Slot);
        orders.End(order, OrderStatus.Expired, day);
        events.Publish(EventKind.Expired, order, code);
    }

    public void Conclude(OrderEntry block)
    {
        recorder.Fill(block, block.Data.Limit!.Value, block.Data.Quantity);
        events.BlockTraded(block);
    }

    /// <summary>Puts an order of a snapshot back at the end of its queue, without matching and without an event.</summary>
    public void Restore(OrderEntry order)
    {
        WatchStop(order);
        if (order.BelongsInQueue)
        {
            matcher.Restore(order.Book.Levels(order.Data.Side), order.Slot, order.Data.Limit, order.Data.Leaves);
        }
    }

    /// <summary>Passes a market's phase and rules on to its books, and uncrosses those that start to trade again.</summary>
    public void Resume(ProductMarket market, bool rulesMayDiffer)
    {
        foreach (var book in market.AllBooks)
        {
            book.FollowMarket();
        }

        var opening = market.AllBooks.Where(book => book.Orders.InAuction && book.Phase == Phase.Continuous).ToList();
        foreach (var book in opening.Where(book => !book.IsSpread).Order(SeriesBook.BySeries))
        {
            book.Recent?.Clear();
            matcher.Uncross(book.Orders, book.Last);
        }

        if (opening.Count > 0 || rulesMayDiffer)
        {
            opening.ForEach(book => book.Orders.InAuction = false);
            FeedInSpreads(market);
            Settle(market);
        }
    }

    /// <summary>Uncrosses the single contracts. These trades trigger no stop order.</summary>
    public void EndClosingAuction(ProductMarket market)
    {
        foreach (var book in market.Books.Where(book => !book.IsSpread))
        {
            matcher.Uncross(book.Orders, book.Last);
        }

        triggers.ForgetTrades();
    }

    public void Discard(SeriesBook book) => matcher.Discard(book.Orders);

    /// <summary>The resting orders that a book shows, by price and time.</summary>
    public IEnumerable<OrderEntry> Queue(SeriesBook book) =>
        matcher
            .Resting(book.Orders)
            .Select(slot => orders[slot])
            .Where(order => order.Data.Limit is not null || book.ShowsMarketOrders);

    public QueuePosition? PositionOf(OrderEntry order) =>
        matcher.FindAhead(order.Slot) is var (count, quantity) ? new QueuePosition(count, (decimal)quantity) : null;

    private static Restriction RestrictionOf(OrderEntry order) =>
        order.Data.TimeInForce switch
        {
            TimeInForce.ImmediateOrCancel => Restriction.ImmediateOrCancel,
            TimeInForce.BookOrCancel => Restriction.BookOrCancel,
            _ => Restriction.None,
        };

    private static void WatchStop(OrderEntry order)
    {
        if (order.WaitsForStop)
        {
            (order.Book.Stops ??= new StopOrders()).Add(order);
        }
    }

    private void Place(OrderEntry order)
    {
        WatchStop(order);
        if (order.BelongsInQueue)
        {
            Enter(order, RestrictionOf(order));
        }
    }

    // Takes an order out of its queue and its stop list, and makes it the youngest.
    private void Displace(OrderEntry order)
    {
        matcher.Remove(order.Slot);
        order.StopWaiting();
        order.Data.Priority = ++orders.LastPriority;
    }

    private void Enter(OrderEntry order, Restriction restriction) =>
        matcher.Enter(order.Book.Levels(order.Data.Side), order.Slot, order.Data.Limit, order.Data.Leaves, restriction);

    // Spreads have no auction. Their orders arrive again, oldest first, when the single contracts have been uncrossed.
    private void FeedInSpreads(ProductMarket market)
    {
        var spreads = market.OpenOrders.Where(order => order.Book.IsSpread).OrderBy(order => order.Data.Priority).ToList();
        spreads.ForEach(order => matcher.Remove(order.Slot));
        spreads.ForEach(order => Enter(order, Restriction.None));
    }

    // Carries out what an arrival has set off: waiting market orders take new synthetic prices, and stops are triggered.
    private void Settle(ProductMarket market)
    {
        ReleaseMarketOrders(market);
        while (triggers.HasTrades && triggers.Next() is { } order)
        {
            Displace(order);
            order.Data.IsTriggered = true;
            if (order.Data.IsOneCancelsOther)
            {
                order.Data.Limit = null;
            }

            events.Publish(EventKind.Triggered, order);
            Place(order);
            ReleaseMarketOrders(market);
        }
    }

    private void ReleaseMarketOrders(ProductMarket market)
    {
        for (var i = 0; market.MarketRange is not null && i < market.LinkedContracts.Count; i++)
        {
            matcher.ReleaseMarketOrders(market.LinkedContracts[i].Orders);
        }
    }
}
