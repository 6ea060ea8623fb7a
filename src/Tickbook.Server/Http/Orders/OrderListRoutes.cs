using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The routes for all orders that a filter takes.</summary>
internal static class OrderListRoutes
{
    public static void Map(IEndpointRouteBuilder orders)
    {
        orders
            .MapGet("", List)
            .WithSummary("Orders by page: the open ones, unless status is filled, cancelled, expired, ended or all")
            .WithQuery([.. MarketFilter.Keys, "counterparty", "status", .. Paging.Keys]);
        orders
            .MapDelete("", CancelAll)
            .WithSummary("Cancel all open orders that match, those of FIX clients too")
            .WithQuery(MarketFilter.Keys);
    }

    private static OrderPage List(HttpRequest request, History history, Rulebook rulebook)
    {
        var query = RequestValues.Of(request.Query);
        var filter = new MarketFilter(query, rulebook);
        var page = Paging.Of(query);
        var counterparty = query["counterparty"];
        OrderStatus[] statuses = query.Word("status", "open", "filled", "cancelled", "expired", "ended", "all") switch
        {
            "all" => Enum.GetValues<OrderStatus>(),
            "ended" => [.. Enum.GetValues<OrderStatus>().Where(status => status != OrderStatus.Open)],
            var word => [VenueNames.FindStatus(word) ?? OrderStatus.Open],
        };
        var (orders, next) = page.Read(
            count => history.Orders(page.SearchFor(filter), statuses, Takes, count),
            order => order.State.Number
        );
        return new OrderPage([.. orders.Select(order => new OrderView(order))], next);

        bool Takes(JournaledOrder order) =>
            filter.Takes(order.State) && (counterparty is null || counterparty == order.State.Counterparty);
    }

    // A script's empty variable must not widen a cancel to all orders, whether it stands for an ID or for a filter.
    private static async Task<CancelledOrders> CancelAll(HttpRequest request, VenueThread thread, Rulebook rulebook)
    {
        if (request.Path.Value!.EndsWith('/'))
        {
            throw new WrongCallException("The order's id is missing. To cancel all orders, leave out the last slash.");
        }

        await RequestValues.Read<EmptyBody>(request);
        var query = RequestValues.Of(request.Query);
        query.RefuseEmpty(MarketFilter.Keys);
        var filter = new MarketFilter(query, rulebook);
        return await thread.Run(venue =>
        {
            var ids = venue.OpenOrders.Select(order => order.State).Where(filter.Takes).Select(order => order.Id).ToList();
            var cancelled = ids.FindAll(id => venue.Execute(new CancelOrder(venue.Now, id)).Rejection is null);
            return new CancelledOrders(cancelled.Count, [.. cancelled.Take(Bounds.PageRows)]);
        });
    }
}
