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
            .WithQuery([.. MarketFilter.SeriesKeys, "levels", "queue"])
            .ProducesProblem(404);
        api.MapGet("/books", List).WithSummary("The books in use, each with its best level").WithQuery(MarketFilter.SeriesKeys);
    }

    private static Task<BookView> Show(HttpRequest request, VenueThread thread, Rulebook rulebook)
    {
        var query = RequestValues.Of(request.Query);
        var series = query.Series() with { Product = QueryArguments.ProductId(rulebook, query.Required("product")) };
        var levels = Paging.RowsAskedFor(query, "levels", UsualLevels);
        var withQueues = query.Flag("queue") == true;
        return thread.Run(venue => View(venue, series, levels, withQueues));
    }

    private static Task<BookList> List(HttpRequest request, VenueThread thread, Rulebook rulebook)
    {
        var filter = new MarketFilter(RequestValues.Of(request.Query), rulebook);
        return thread.Run(venue => new BookList([
            .. venue.Venue.Books().Where(filter.Takes).Select(series => View(venue, series, levels: 1, withQueues: false)),
        ]));
    }

    private static BookView View(JournaledVenue venue, Series asked, int levels, bool withQueues)
    {
        var book = venue.Venue.Depth(asked, levels + 1);
        var series = book.Series;
        var rules = venue.Rulebook.FindProduct(series.Product, venue.Today);
        var queues = withQueues ? venue.Venue.Queue(series).ToLookup(order => (order.Side, order.Price)) : null;
        return new BookView(
            series.Product,
            series.ExpiryText,
            series.Strike,
            series.PutCall?.Letter(),
            series.Version,
            venue.Now,
            venue.Venue.PhaseOf(series).Name(),
            rules?.Allocation?.Name(),
            [.. book.Bids.Take(levels).Select(level => Level(level, Side.Buy))],
            [.. book.Asks.Take(levels).Select(level => Level(level, Side.Sell))],
            book.LastPrice,
            book.High,
            book.Low,
            Synthetic(book.SyntheticBid),
            Synthetic(book.SyntheticAsk),
            rules?.Book.PathPriority?.Name(),
            Truncated: book.Bids.Count > levels || book.Asks.Count > levels
        );

        LevelView Level(BookLevel level, Side side)
        {
            var queue = queues?[(side, level.Price)].Take(LongestQueueShown);
            var shown = queue?.Select(order => new QueuedOrder(order.Id, order.Leaves)).ToList();
            return new LevelView(level.Price, level.Quantity, level.Orders, shown);
        }
    }

    private static SyntheticLevel[] Synthetic(BookLevel? best) => best is { } level ? [new(level.Price, level.Quantity)] : [];
}
