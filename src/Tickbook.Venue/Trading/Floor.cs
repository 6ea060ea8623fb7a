using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>Carries out what has been allowed: it works the matcher, keeps the orders' records in step, and writes the events.</summary>
internal sealed class Floor : IMatchListener
{
    private readonly VenueClock clock;
    private readonly OrderRegister orders;
    private readonly Allocation? allocation;
    private readonly Matcher matcher;
    private List<VenueEvent> events = [];

    public Floor(VenueClock clock, OrderRegister orders, Allocation? allocation) =>
        (this.clock, this.orders, this.allocation, matcher) = (clock, orders, allocation, new Matcher(this));

    public void Publish(VenueEvent happened) => events.Add(happened);

    public List<VenueEvent> TakeEvents()
    {
        var events = this.events;
        this.events = [];
        return events;
    }

    public void Accept(OrderEntry order, SeriesBook book)
    {
        book.Market.Add(order, book);
        Publish(new Accepted(clock.Now, new OrderState(order)));
        if (!order.IsBlock)
        {
            matcher.Enter(Prepare(book), order.Slot, (BookSide)order.Side, order.Limit, order.Rest, RestrictionOf(order));
        }
    }

    /// <summary>Puts an order of a snapshot back at the end of its queue, without matching and without an event.</summary>
    public void Restore(OrderEntry order, SeriesBook book)
    {
        book.Market.Add(order, book);
        if (!order.IsBlock)
        {
            book.Orders.InAuction = true;
            matcher.Enter(book.Orders, order.Slot, (BookSide)order.Side, order.Limit, order.Rest);
        }
    }

    public void Modify(OrderEntry order, long? limit, long quantity)
    {
        (order.Limit, order.Quantity) = (limit, quantity);
        Publish(new Modified(clock.Now, new OrderState(order)));
        if (!order.IsBlock)
        {
            Prepare(order.Book!);
            matcher.Modify(order.Slot, limit, order.Rest, RestrictionOf(order));
        }
    }

    public void Cancel(OrderEntry order, string? code)
    {
        Withdraw(order, OrderStatus.Cancelled, clock.Day);
        Publish(new Cancelled(clock.Now, new OrderState(order), code));
    }

    public void Expire(OrderEntry order, string code)
    {
        // What expires at midnight belongs to the day that ends there.
        var day = clock.TimeOfDay == TimeOnly.MinValue ? clock.Day.AddDays(-1) : clock.Day;
        Withdraw(order, OrderStatus.Expired, day);
        Publish(new Expired(clock.Now, new OrderState(order), code));
    }

    public void Conclude(OrderEntry block) => Publish(new BlockTraded(clock.Now, Fill(block, block.Limit!.Value, block.Quantity)));

    public void Uncross(SeriesBook book) => matcher.Uncross(Prepare(book), book.Last?.Units);

    /// <summary>A book's resting orders, by price and time.</summary>
    public IEnumerable<OrderEntry> Queue(SeriesBook book) => matcher.Resting(book.Orders).Select(slot => orders[slot]);

    void ITradeListener.Traded(long id, long contraId, long price, long quantity)
    {
        var (order, contra) = (orders[id], orders[contraId]);
        order.Book!.NoteTrade(new Price(price));
        Publish(new Traded(clock.Now, Fill(order, price, quantity), Fill(contra, price, quantity), new Price(price).ToDecimal(), quantity));
    }

    void IMatchListener.Cancelled(long id, long leaves)
    {
        // An order that the venue withdrew has ended already. The others are those that the matcher does not let rest.
        if (orders[id] is { Status: OrderStatus.Open } order)
        {
            End(order, OrderStatus.Cancelled, clock.Day);
            Publish(new Cancelled(clock.Now, new OrderState(order), order.TimeInForce switch
            {
                TimeInForce.ImmediateOrCancel => VenueCodes.ImmediateOrCancel,
                TimeInForce.BookOrCancel => VenueCodes.BookOrCancel,
                _ => VenueCodes.MarketOrder,
            }));
        }
    }

    void IMatchListener.Rested(long id, long leaves)
    {
        // The order's own event has said so.
    }

    private static Restriction RestrictionOf(OrderEntry order) => order.TimeInForce switch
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

    private OrderState Fill(OrderEntry order, long price, long quantity)
    {
        order.Filled += quantity;
        order.Turnover += Math.BigMul(price, quantity);
        if (order.Rest == 0)
        {
            End(order, OrderStatus.Filled, clock.Day);
        }

        return new OrderState(order);
    }

    private void Withdraw(OrderEntry order, OrderStatus status, DateOnly day)
    {
        End(order, status, day);
        matcher.Cancel(order.Slot);
    }

    private void End(OrderEntry order, OrderStatus status, DateOnly day)
    {
        (order.Status, order.EndedOn) = (status, day);
        order.Book!.Market.Remove(order);
        orders.Retire(order);
    }
}
