namespace Tickbook.Venue;

/// <summary>Copies a venue's state into a snapshot, and back.</summary>
internal sealed class Snapshotter(VenueParts venue)
{
    private readonly VenueClock clock = venue.Clock;
    private readonly OrderRegister orders = venue.Orders;

    public VenueState Capture()
    {
        var markets = venue.Markets.All.Where(market => market.Forced is not null || market.Books.Any()).ToList();
        return new VenueState(
            clock.HasStarted ? clock.Now : null,
            orders.LastNumber,
            venue.Events.LastTradeId,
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
        venue.Events.LastTradeId = state.LastTradeId;
        foreach (var order in state.Ended)
        {
            orders.RestoreEnded(order.Data, order.Day);
        }

        foreach (var market in state.Markets)
        {
            venue.Markets.Find(market.Product)?.Restore(market);
        }

        foreach (var book in state.Books)
        {
            OpenBook(book.Series)?.Restore(book);
        }

        foreach (var order in state.Open.OrderBy(order => order.Priority))
        {
            Restore(order);
        }

        foreach (var market in venue.Markets.All.ToList())
        {
            // Other rules may have merged two books, and other options may let no market order wait. An auction settles both.
            foreach (var book in market.AllBooks)
            {
                book.Orders.InAuction = book.Phase != Phase.Continuous || book.Orders.NeedsUncrossing;
            }

            venue.Timetable.Review(market, rulesMayDiffer: true);
        }
    }

    private SeriesBook? OpenBook(Series series) => venue.Markets.Find(series.Product)?.OpenBook(series);

    private void Restore(OrderData saved)
    {
        var order = orders.Draft(saved.Id, saved.Series, saved.Side, saved.Quantity, saved.TimeInForce, saved.Account);
        order.Data = saved;
        if (OpenBook(saved.Series) is { } book)
        {
            orders.RestoreOpen(order, book);
            venue.Executor.Restore(order);
            return;
        }

        // The rulebook does not have the product at all, so there is no book to put the order in.
        order.Data.Status = OrderStatus.Cancelled;
        orders.RestoreEnded(order.Data, clock.Day);
        venue.Events.Publish(EventKind.Cancelled, order, FindingCodes.ProductUnknown);
    }
}
