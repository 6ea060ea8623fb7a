using Tickbook.Queries;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The books as they stand.</summary>
internal static class BookRoutes
{
    private const int UsualLevels = 20;
    private const int LongestQueueShown = 50;

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/book", Show)
            .WithSummary("The depth of one series' book")
            .WithQuery([.. Described.SeriesKeys, "levels", "queue"])
            .ProducesProblem(404);
        api.MapGet("/books", List).WithSummary("The books in use, each with its best level").WithQuery(Described.SeriesKeys);
    }

    private static Task<BookView> Show(HttpRequest request, VenueThread thread, Rulebook rulebook)
    {
        var query = Fields.Of(request.Query);
        var series = query.Series() with { Product = QueryArguments.History(rulebook, query.Required("product")).Id };
        var levels = (int)(query.Count("levels", 1, Bounds.PageRows) ?? UsualLevels);
        var withQueues = query.Choice("queue", ["false", "true"]) == 1;
        return thread.Run(venue => View(venue, series, levels, withQueues));
    }

    private static Task<BookList> List(HttpRequest request, VenueThread thread, Rulebook rulebook)
    {
        var filter = SeriesFilter.Of(Fields.Of(request.Query), rulebook);
        return thread.Run(venue => new BookList([
            .. venue.Venue.Books().Where(filter.Takes).Select(series => View(venue, series, levels: 1, withQueues: false)),
        ]));
    }

    private static BookView View(JournaledVenue venue, Series asked, int levels, bool withQueues)
    {
        var book = venue.Venue.Depth(asked, levels);
        var series = book.Series;
        var queues = withQueues ? venue.Venue.Queue(series).ToLookup(order => (order.Side, order.Price)) : null;
        return new BookView(
            series.Product,
            series.Expiry?.ToString(),
            series.Strike,
            series.PutCall?.Letter(),
            series.Version,
            venue.Now,
            venue.Venue.PhaseOf(series.Product).Name(),
            venue.Rulebook.FindHistory(series.Product)?.On(venue.Today).Shown?.Allocation?.Name(),
            Levels(book.Bids, Side.Buy),
            Levels(book.Asks, Side.Sell),
            book.LastPrice,
            book.High,
            book.Low
        );

        LevelView[] Levels(IReadOnlyList<BookLevel> best, Side side) =>
            [
                .. best.Select(level => new LevelView(
                    level.Price,
                    level.Quantity,
                    level.Orders,
                    queues
                        ?[(side, level.Price)].Take(LongestQueueShown)
                        .Select(order => new QueuedOrder(order.Id, order.Leaves))
                        .ToList()
                )),
            ];
    }
}
