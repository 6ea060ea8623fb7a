using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>Carries out what has been allowed: works the matcher, keeps the orders' records in step, writes the events.</summary>
internal sealed class OrderExecutor : IMatchListener
{
    private readonly VenueClock clock;
    private readonly OrderRegister orders;
    private readonly Allocation? allocation;
    private readonly Matcher matcher;
    private readonly List<VenueEvent> events = [];

    public OrderExecutor(VenueClock clock, OrderRegister orders, Allocation? allocation) =>
        (this.clock, this.orders, this.allocation, matcher) = (clock, orders, allocation, new Matcher(this));

    public long LastTradeId { get; set; }

    public void Publish(VenueEvent happened) => events.Add(happened);

    public VenueEvent[] TakeEvents()
    {
        VenueEvent[] taken = events is [var only] ? [only] : [.. events];
        events.Clear();
        return taken;
    }

    public void Accept(OrderEntry order, Verdict verdict)
    {
        Publish(new Accepted(clock.Now, order.State()) { Verdict = verdict, IsSeriesPartial = order.Data.Series.Expiry is null });
        if (!order.IsBlock)
        {
            Prepare(order.Book);
            matcher.Enter(order.Book.Levels(order.Data.Side), order.Slot, order.Data.Limit, order.Rest, RestrictionOf(order));
        }
    }

    /// <summary>Puts an order of a snapshot back at the end of its queue, without matching and without an event.</summary>
    public void Restore(OrderEntry order)
    {
        if (!order.IsBlock)
        {
            order.Book.Orders.InAuction = true;
            matcher.Enter(order.Book.Levels(order.Data.Side), order.Slot, order.Data.Limit, order.Rest);
        }
    }

    public void Modify(OrderEntry order, long? limit, long quantity)
    {
        if (limit != order.Data.Limit || quantity > order.Data.Quantity)
        {
            order.Data.Priority = ++orders.LastPriority;
        }

        (order.Data.Limit, order.Data.Quantity) = (limit, quantity);
        Publish(new Modified(clock.Now, order.State()));
        if (!order.IsBlock)
        {
            Prepare(order.Book);
            matcher.Modify(order.Slot, limit, order.Rest, RestrictionOf(order));
        }
    }

    public void Cancel(OrderEntry order, string? code) =>
        Publish(new Cancelled(clock.Now, Withdraw(order, OrderStatus.Cancelled, clock.Day), code));

    public void Expire(OrderEntry order, string code)
    {
        // What expires at midnight belongs to the day that ends there.
        var day = clock.TimeOfDay == TimeOnly.MinValue ? clock.Day.AddDays(-1) : clock.Day;
        Publish(new Expired(clock.Now, Withdraw(order, OrderStatus.Expired, day), code));
    }

    public void Conclude(OrderEntry block) =>
        Publish(new BlockTraded(clock.Now, Fill(block, new Price(block.Data.Limit!.Value), block.Data.Quantity)) { TradeId = ++LastTradeId });

    public void Uncross(SeriesBook book) => matcher.Uncross(Prepare(book), book.Last?.Units);

    public void Discard(SeriesBook book) => matcher.Discard(book.Orders);

    /// <summary>A book's resting orders, by price and time.</summary>
    public IEnumerable<OrderEntry> Queue(SeriesBook book) => matcher.Resting(book.Orders).Select(slot => orders[slot]);

    void ITradeListener.Traded(long id, long contraId, long price, long quantity)
    {
        var (order, contra, at) = (orders[id], orders[contraId], new Price(price));
        order.Book.NoteTrade(at);
        Publish(new Traded(clock.Now, Fill(order, at, quantity), Fill(contra, at, quantity), at.ToDecimal(), quantity) { TradeId = ++LastTradeId });
    }

    void IMatchListener.Cancelled(long id, long leaves)
    {
        // An order that the venue withdrew has ended already. The others are those that the matcher does not let rest.
        if (orders[id] is { Data.Status: OrderStatus.Open } order)
        {
            Publish(
                new Cancelled(
                    clock.Now,
                    End(order, OrderStatus.Cancelled, clock.Day),
                    order.Data.TimeInForce switch
                    {
                        TimeInForce.ImmediateOrCancel => VenueCodes.ImmediateOrCancel,
                        TimeInForce.BookOrCancel => VenueCodes.BookOrCancel,
                        _ => VenueCodes.MarketOrder,
                    }
                )
            );
        }
    }

    void IMatchListener.Rested(long id, long leaves)
    {
        // The order's own event has said so.
    }

    private static Restriction RestrictionOf(OrderEntry order) =>
        order.Data.TimeInForce switch
        {
            TimeInForce.ImmediateOrCancel => Restriction.ImmediateOrCancel,
            TimeInForce.BookOrCancel => Restriction.BookOrCancel,
            _ => Restriction.None,
        };

    // A book learns of the phase and the scheme when it is used, so that a change costs nothing for thousands of idle books.
    private OrderBook Prepare(SeriesBook book)
    {
        book.Orders.InAuction = book.Market.Phase != Phase.Continuous;
        book.Orders.ProRata = (allocation ?? book.Market.Today.Allocation) == Allocation.ProRata;
        return book.Orders;
    }

    private OrderState Fill(OrderEntry order, Price price, long quantity)
    {
        order.Data.Filled += quantity;
        order.Data.Turnover += Math.BigMul(price.Units, quantity);
        return order.Rest == 0 ? End(order, OrderStatus.Filled, clock.Day) : order.State();
    }

    private OrderState Withdraw(OrderEntry order, OrderStatus status, DateOnly day)
    {
        var state = End(order, status, day);
        matcher.Cancel(order.Slot);
        return state;
    }

    private OrderState End(OrderEntry order, OrderStatus status, DateOnly day)
    {
        orders.End(order, status, day);
        return order.State();
    }
}
