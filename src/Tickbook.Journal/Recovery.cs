using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>Turns the journal's tables back into the venue's snapshot.</summary>
internal static class Recovery
{
    public static VenueSnapshot Snapshot(Database tables, VenueRow saved, EventRecorder recorder)
    {
        if (recorder.Orders.Count != saved.OpenOrders)
        {
            throw JournalException.Damaged(tables.Path, $"it has {recorder.Orders.Count} of {saved.OpenOrders} open orders");
        }

        var today = DateOnly.FromDateTime(saved.Time.DateTime);
        var queues = recorder.Orders.OrderBy(order => order.Priority).ToLookup(order => order.State.Series);
        var prices = tables
            .Books()
            .ToDictionary(book => book.Series, book => book.Day == today ? book : book with { High = null, Low = null });
        var books = queues
            .Select(queue => queue.Key)
            .Union(prices.Keys)
            .ToLookup(
                series => series.Product,
                series => Book(SeriesSnapshot.Of(series), prices.GetValueOrDefault(series), queues[series])
            );
        var markets = books
            .Select(market => market.Key)
            .Union(recorder.Phases.Keys)
            .Order(StringComparer.Ordinal)
            .Select(product =>
            {
                // No timetable has an auction or a halt: they are always forced.
                var phase = recorder.Phases.GetValueOrDefault(product);
                return new MarketSnapshot(
                    product,
                    phase,
                    phase is Phase.Auction or Phase.Halt ? phase : null,
                    [.. books[product]]
                );
            });
        return new VenueSnapshot(saved.Time, saved.LastOrder, [.. markets], []);
    }

    private static BookSnapshot Book(SeriesSnapshot series, BookPrices? prices, IEnumerable<JournaledOrder> queue) =>
        new(
            series,
            prices?.Last,
            prices?.High,
            prices?.Low,
            [.. queue.Select(order => OrderSnapshot.Of(order.State.Data, series, order.Values?.ToValues(), endedOn: null))]
        );
}
