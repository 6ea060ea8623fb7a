namespace Tickbook.Venue;

/// <summary>Copies a venue's state into a snapshot, and back.</summary>
internal sealed class Archivist(VenueClock clock, OrderRegister orders, Timetable timetable, Floor floor)
{
    // Many orders share a series, and should go on sharing it.
    private readonly Dictionary<Series, SeriesSnapshot> captured = [];
    private readonly Dictionary<SeriesSnapshot, Series> restored = [];

    public VenueSnapshot Capture() =>
        new(
            clock.HasStarted ? clock.Now : null,
            orders.LastNumber,
            [.. timetable.Markets.Select(Capture).Where(market => market.Forced is not null || market.Books.Length > 0)],
            [.. orders.Ended.All.Select(ended => OrderSnapshot.Of(ended.Data, Capture(ended.Data.Series), null, ended.Day))]
        );

    public void Restore(VenueSnapshot snapshot)
    {
        if (snapshot.Now is not { } now)
        {
            return;
        }

        clock.Set(now);
        orders.LastNumber = snapshot.LastNumber;
        foreach (var order in snapshot.Ended)
        {
            orders.Ended.Add(new EndedOrder(order.ToData(Restore(order.Series)), order.EndedOn.GetValueOrDefault()));
        }

        // A product may have become another's second name, so all books are in place before any market is looked at.
        foreach (var market in snapshot.Markets.Select(Restore).OfType<Market>().Distinct().ToList())
        {
            timetable.Review(market, rulesMayDiffer: true);
        }
    }

    private static Price? Scale(decimal? price) => price is { } given ? Price.Floor(given) : null;

    private MarketSnapshot Capture(Market market)
    {
        var blocks = market
            .OpenOrders.Where(order => order.IsBlock)
            .OrderBy(order => order.Data.Number)
            .ToLookup(order => order.Book);
        return new(
            market.Product,
            market.Phase,
            market.Forced,
            [
                .. market.Books.Select(book => new BookSnapshot(
                    Capture(book.Series),
                    book.Last?.ToDecimal(),
                    book.High?.ToDecimal(),
                    book.Low?.ToDecimal(),
                    [.. floor.Queue(book).Concat(blocks[book]).Select(Capture)]
                )),
            ]
        );
    }

    private OrderSnapshot Capture(OrderEntry order) =>
        OrderSnapshot.Of(order.Data, Capture(order.Data.Series), order.MarketValues, endedOn: null);

    private SeriesSnapshot Capture(Series series) =>
        captured.TryGetValue(series, out var snapshot) ? snapshot : captured[series] = SeriesSnapshot.Of(series);

    private Series Restore(SeriesSnapshot snapshot) =>
        restored.TryGetValue(snapshot, out var series) ? series : restored[snapshot] = snapshot.ToSeries();

    private Market? Restore(MarketSnapshot snapshot)
    {
        if (timetable.Find(snapshot.Product) is not { } market)
        {
            CancelAll(snapshot);
            return null;
        }

        (market.Phase, market.Forced) = (snapshot.Phase, snapshot.Forced);
        foreach (var saved in snapshot.Books)
        {
            var book = market.OpenBook(Restore(saved.Series));
            (book.Last, book.High, book.Low) = (Scale(saved.Last), Scale(saved.High), Scale(saved.Low));
            foreach (var order in saved.Orders)
            {
                floor.Restore(orders.Add(order.ToData(book.Series), book, order.Values?.ToValues()));
            }
        }

        return market;
    }

    // The rulebook no longer has the product at all, so there is no book to put its orders in.
    private void CancelAll(MarketSnapshot market)
    {
        foreach (var saved in market.Books.SelectMany(book => book.Orders).OrderBy(order => order.Number))
        {
            var order = saved.ToData(Restore(saved.Series)) with { Status = OrderStatus.Cancelled };
            orders.Ended.Add(new EndedOrder(order, clock.Day));
            floor.Publish(new Cancelled(clock.Now, new OrderState(order), Codes.ProductUnknown.Name()));
        }
    }
}
