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

    private static Task<BookView> Show(HttpRequest request, VenueThread venue, Rulebook rulebook)
    {
        var query = Fields.Of(request.Query);
        var series = query.Series() with { Product = QueryArguments.History(rulebook, query.Required("product")).Id };
        var levels = (int)(query.Count("levels", 1, Bounds.PageRows) ?? UsualLevels);
        var withQueues = query.Choice("queue", ["false", "true"]) == 1;
        return venue.Run(exchange => View(exchange, series, levels, withQueues));
    }

    private static Task<BookList> List(HttpRequest request, VenueThread venue, Rulebook rulebook)
    {
        var filter = SeriesFilter.Of(Fields.Of(request.Query), rulebook);
        return venue.Run(exchange => new BookList([
            .. exchange.Venue.Books().Where(filter.Takes).Select(series => View(exchange, series, levels: 1, withQueues: false)),
        ]));
    }

    private static BookView View(JournaledVenue exchange, Series asked, int levels, bool withQueues)
    {
        var book = exchange.Venue.Depth(asked, levels);
        var series = book.Series;
        var queues = withQueues ? exchange.Venue.Queue(series).ToLookup(order => (order.Side, order.Price)) : null;
        return new BookView(
            series.Product,
            series.Expiry?.ToString(),
            series.Strike,
            series.PutCall?.Letter(),
            series.Version,
            exchange.Now,
            exchange.Venue.PhaseOf(series.Product).Name(),
            exchange.AllocationOf(series.Product)?.Name(),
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
