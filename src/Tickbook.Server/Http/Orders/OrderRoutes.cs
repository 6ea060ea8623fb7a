using Microsoft.AspNetCore.Http.Features;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The routes for one order or block trade.</summary>
internal static class OrderRoutes
{
    private const string IdInUse = "Another order has this id. An id is taken for as long as the journal is kept.";

    public static void Map(IEndpointRouteBuilder orders)
    {
        orders
            .MapPost("", Enter)
            .WithSummary("Enter an order or a block trade; a retry gives 200 and never trades twice")
            .WithBody<OrderBody>()
            .Produces<OrderView>(201)
            .Produces<OrderView>()
            .ProducesProblem(409);

        var order = orders.MapGroup("/{id}").ProducesProblem(404);
        order.MapGet("", Show).WithSummary("An order's state, however old it is").Produces<OrderView>();
        order
            .MapPatch("", Modify)
            .WithSummary("Change an order's price, stop or quantity")
            .WithBody<ChangeBody>()
            .Produces<OrderView>()
            .ProducesProblem(409);
        order
            .MapDelete("", Cancel)
            .WithSummary("Cancel an order")
            .Produces<OrderView>()
            .ProducesProblem(409)
            .ProducesProblem(422);
        order
            .MapPost("/confirm", Confirm)
            .WithSummary("Confirm a block trade")
            .WithBody<ConfirmationBody>(isOptional: true)
            .Produces<OrderView>();
    }

    /// <summary>Enters an order, unless it repeats one that the journal has.</summary>
    public static IResult Answer(JournaledVenue venue, OrderForm form)
    {
        var id = form.Order.Id;
        if (venue.Find(id) is { } earlier)
        {
            return form.Refusal is null && earlier.IsRetriedBy(form.Order)
                ? Results.Ok(new OrderView(earlier, form.Unused))
                : Refusals.Of(409, VenueCodes.IdInUse, IdInUse);
        }

        var result = venue.Execute(form.Order with { Time = venue.Now }, form.Refusal);
        if (result.Rejection is { } rejected)
        {
            return Refusals.Of(rejected);
        }

        var accepted = result.Events[0];
        var notes = OutdatedNotice(venue, (Accepted)accepted.Event) is { } notice ? [.. form.Unused, notice] : form.Unused;
        return Results.Created($"/api/orders/{Uri.EscapeDataString(id)}", new OrderView(accepted.Order!, notes));
    }

    private static string? OutdatedNotice(JournaledVenue venue, Accepted accepted) =>
        accepted.Verdict is { MayBeOutdated: true } verdict
            ? venue.Rulebook.FindProduct(accepted.Order.Series.Product, venue.Today)?.DescribeOutdated(verdict.Outdated)
            : null;

    private static async Task<IResult> Enter(HttpRequest request, VenueThread thread)
    {
        var form = OrderForm.Read(await RequestValues.Read<OrderBody>(request));
        return await thread.Run(venue => Answer(venue, form));
    }

    private static Task<IResult> Show(string id, HttpRequest request, VenueThread thread)
    {
        id = WithSlashes(id, request);
        return thread.Run(venue => venue.Find(id) is { } order ? Results.Ok(new OrderView(order)) : Unknown(id));
    }

    private static async Task<IResult> Modify(string id, HttpRequest request, VenueThread thread)
    {
        id = WithSlashes(id, request);
        var body = await RequestValues.Read<ChangeBody>(request);
        body.RefuseEmpty("price", "stop", "quantity");
        var quantity = body.Number("quantity");
        var change = new ModifyOrder(default, id, body.Number("price"), quantity is { } given ? ClientNumbers.Whole(given) : null)
        {
            StopPrice = body.Number("stop"),
        };
        if (change.Price is null && change.StopPrice is null && quantity is null)
        {
            throw new WrongCallException("Give a new price, stop or quantity.");
        }

        if (body["id"] is { } named && named != id)
        {
            throw OptionText.Wrong("id", named, "the one in the path");
        }

        var refusal = quantity is not null && change.Quantity is null ? OrderForm.QuantityNotWhole : null;
        return await thread.Run(venue => Change(venue, id, change, refusal));
    }

    private static Task<IResult> Cancel(string id, HttpRequest request, VenueThread thread)
    {
        id = WithSlashes(id, request);
        return thread.Run(venue => Change(venue, id, new CancelOrder(default, id)));
    }

    private static async Task<IResult> Confirm(string id, HttpRequest request, VenueThread thread)
    {
        id = WithSlashes(id, request);
        var account = (await RequestValues.Read<ConfirmationBody>(request)).Name("account");
        return await thread.Run(venue => Change(venue, id, new ConfirmBlock(default, id, account)));
    }

    private static IResult Change(JournaledVenue venue, string id, Command command, Refusal? refusal = null)
    {
        if (venue.Find(id) is not { } order)
        {
            return Unknown(id);
        }

        // HTTP may confirm a FIX client's block trade, so that a lone FIX client has a counterparty.
        if (command is not ConfirmBlock && OrderIds.ClientOf(id) is { } client)
        {
            return Refusals.Of(
                409,
                VenueCodes.OrderUnsupported,
                $"This order came over FIX, so only the client {SafeText.Quote(client)} can change or cancel it. "
                    + "DELETE /api/orders with that account cancels all of its orders."
            );
        }

        return venue.Execute(command with { Time = venue.Now }, refusal).Rejection is { } rejected
            ? Refusals.Of(rejected)
            : Results.Ok(new OrderView(order));
    }

    // Routing leaves an escaped slash (%2F) as it is, and also turns %252F into %2F. Only the raw path tells the two apart.
    private static string WithSlashes(string id, HttpRequest request)
    {
        if (!id.Contains("%2F", StringComparison.OrdinalIgnoreCase))
        {
            return id;
        }

        var segments = request.HttpContext.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0].Split('/');
        var orders = Array.FindIndex(segments[..^1], segment => segment.Equals("orders", StringComparison.OrdinalIgnoreCase));
        return orders < 0 ? id : Uri.UnescapeDataString(segments[orders + 1]);
    }

    private static IResult Unknown(string id) =>
        Refusals.Of(404, VenueCodes.OrderUnknown, $"No order has the id {SafeText.Quote(id)}.");
}
