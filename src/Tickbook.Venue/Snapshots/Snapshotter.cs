namespace Tickbook.Venue;

/// <summary>Copies a venue's state into a snapshot, and back.</summary>
internal sealed class Snapshotter(VenueClock clock, OrderRegister orders, Timetable timetable, OrderExecutor executor)
{
    public VenueState Capture()
    {
        var markets = timetable.Markets.Where(market => market.Forced is not null || market.Books.Any()).ToList();
        return new VenueState(
            clock.HasStarted ? clock.Now : null,
            orders.LastNumber,
            executor.LastTradeId,
            [.. markets.Select(market => market.State())],
            [.. markets.SelectMany(market => market.Books).Select(book => book.State())],
            [.. orders.Open.Select(order => order.Data)],
            [.. orders.Ended.All]
        )
        {
            LastPriority = orders.LastPriority,
        };
    }

    public void Restore(VenueState state)
    {
        if (state.Now is not { } now)
        {
            return;
        }

        clock.Set(now);
        orders.LastNumber = state.LastNumber;
        orders.LastPriority = state.Open.Select(order => order.Priority).Append(state.LastPriority).Max();
        executor.LastTradeId = state.LastTradeId;
        foreach (var order in state.Ended)
        {
            orders.Ended.Add(order);
        }

        foreach (var market in state.Markets)
        {
            timetable.Find(market.Product)?.Restore(market);
        }

        foreach (var book in state.Books)
        {
            timetable.Find(book.Series.Product)?.OpenBook(book.Series).Restore(book);
        }

        foreach (var order in state.Open.OrderBy(order => order.Priority))
        {
            Restore(order);
        }

        // A product may have become another's second name, so all books are in place before any market is looked at.
        foreach (var market in timetable.Markets.ToList())
        {
            timetable.Review(market, rulesMayDiffer: true);
        }
    }

    private void Restore(OrderData order)
    {
        if (timetable.Find(order.Series.Product)?.OpenBook(order.Series) is { } book)
        {
            executor.Restore(orders.Add(order with { Series = book.Series }, book));
            return;
        }

        // The rulebook does not have the product at all, so there is no book to put the order in.
        order.Status = OrderStatus.Cancelled;
        orders.Ended.Add(new EndedOrder(order, clock.Day));
        executor.Publish(new Cancelled(clock.Now, new OrderState(order), Codes.ProductUnknown.Name()));
    }
}
