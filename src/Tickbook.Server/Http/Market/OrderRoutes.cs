using Tickbook.Queries;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>Orders and block trades.</summary>
internal static class OrderRoutes
{
    public static void Map(IEndpointRouteBuilder orders)
    {
        orders
            .MapPost("", Enter)
            .WithSummary("Enter an order or a block trade; a retry gives 200 and never trades twice")
            .WithBody<OrderBody>()
            .Produces<OrderView>(201)
            .Produces<OrderView>()
            .ProducesProblem(409);
        orders.MapGet("", List).WithSummary("Open orders, by page").WithQuery("account", "product", "after", "limit");

        var order = orders.MapGroup("/{id}").ProducesProblem(404);
        order.MapGet("", Show).WithSummary("An order's state, however old it is").Produces<OrderView>();
        order
            .MapPatch("", Modify)
            .WithSummary("Change an order's price or quantity")
            .WithBody<ChangeBody>()
            .Produces<OrderView>();
        order.MapDelete("", Cancel).WithSummary("Cancel an order").Produces<OrderView>().ProducesProblem(422);
        order
            .MapPost("/confirm", Confirm)
            .WithSummary("Confirm a block trade")
            .WithBody<ConfirmationBody>(isOptional: true)
            .Produces<OrderView>();
    }

    private static async Task<IResult> Enter(HttpRequest request, VenueThread thread)
    {
        var order = OrderForm.Read(await Fields.Read<OrderBody>(request), out var refusal);
        return await thread.Run(venue =>
        {
            if (venue.Find(order.Id) is { } earlier)
            {
                return refusal is null && earlier.IsRetriedBy(order)
                    ? Results.Ok(OrderView.Of(earlier))
                    : Refusals.Of(
                        409,
                        VenueCodes.IdInUse,
                        "Another order has this id. An id is taken for as long as the journal is kept."
                    );
            }

            return venue.Execute(order with { Time = venue.Now }, refusal).Rejection is { } rejected
                ? Refusals.Of(rejected)
                : Results.Created($"/api/orders/{Uri.EscapeDataString(order.Id)}", OrderView.Of(venue.Find(order.Id)!));
        });
    }

    private static OrderPage List(HttpRequest request, History history, Rulebook rulebook)
    {
        var query = Fields.Of(request.Query);
        var (page, account) = (Paging.Of(query), query["account"]);
        var product = query["product"] is { } id ? QueryArguments.History(rulebook, id).Id : null;
        var (orders, next) = page.Cut(count => history.Orders(new(page.After, product, account), _ => true, count), order => order.State.Number);
        return new OrderPage([.. orders.Select(OrderView.Of)], next);
    }

    private static Task<IResult> Show(string id, VenueThread thread) =>
        thread.Run(venue =>
            OrderIds.IsPlain(id) && venue.Find(id) is { } order ? Results.Ok(OrderView.Of(order)) : Unknown(id)
        );

    private static async Task<IResult> Modify(string id, HttpRequest request, VenueThread thread)
    {
        var body = await Fields.Read<ChangeBody>(request);
        var (price, quantity) = (body.Number("price"), body.Number("quantity"));
        if (price is null && quantity is null)
        {
            throw new WrongCallException("Give a new price, a new quantity, or both.");
        }

        if (body["id"] is { } named && named != id)
        {
            throw OptionText.Wrong("id", named, "the one in the path");
        }

        var whole = quantity is { } given ? ClientNumbers.Whole(given) : null;
        var refusal = quantity is not null && whole is null ? new Refusal(Codes.QuantityInvalid.Name(), ClientNumbers.NotWhole) : null;
        return OrderIds.IsPlain(id) ? await Change(thread, id, new ModifyOrder(default, id, price, whole), refusal) : Unknown(id);
    }

    private static async Task<IResult> Cancel(string id, VenueThread thread) =>
        OrderIds.IsPlain(id) ? await Change(thread, id, new CancelOrder(default, id)) : Unknown(id);

    private static async Task<IResult> Confirm(string id, HttpRequest request, VenueThread thread)
    {
        // The one thing that HTTP may do to what came over FIX, so that a lone FIX client can find a counterparty.
        var block = id.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
        var account = (await Fields.Read<ConfirmationBody>(request)).Name("account");
        return await Change(thread, block, new ConfirmBlock(default, block, account));
    }

    private static Task<IResult> Change(VenueThread thread, string id, Command command, Refusal? refusal = null) =>
        thread.Run(venue =>
            venue.Find(id) is not { } order ? Unknown(id)
            : venue.Execute(command with { Time = venue.Now }, refusal).Rejection is { } rejected
                ? Refusals.Of(rejected)
            : Results.Ok(OrderView.Of(order))
        );

    private static IResult Unknown(string id) =>
        Refusals.Of(404, VenueCodes.OrderUnknown, $"No order has the id {SafeText.Quote(id)}.");
}
