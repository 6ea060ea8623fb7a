using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>A request about one order in a book.</summary>
internal sealed class OrderRequest(JournaledVenue venue, string client, Request request)
{
    private const string Market = "1";
    private const string Limit = "2";
    private const string UnknownOrder = "This session has no order with that ClOrdID.";

    private readonly ClientReference reference = new(client, request.RequiredName(Tags.ClOrdID), request.Name(Tags.Account));

    public Reply Enter()
    {
        var (side, validity, quantity) = (
            request.ReadSide(),
            FixValidity.Read(request),
            ClientNumbers.Whole(request.RequiredNumber(Tags.OrderQty))
        );
        var order = new NewOrder(venue.Now, reference.Id, request.ReadSeries(), side ?? default, ReadPrice(), quantity ?? 0)
        {
            TimeInForce = validity ?? default,
            Until = FixValidity.ReadUntil(request),
            Account = client,
        };
        var refusal = FindFault(quantity)
            ?? (
                side is null ? Refusal.Unsupported("Side (54) must be 1 or 2.")
                : validity is null ? Refusal.Unsupported(FixValidity.Supported)
                : null
            );
        if (refusal is null && request.MayBeRepeated && Find(reference.ClientId) is { } earlier && earlier.IsRetriedBy(order))
        {
            return Reply.Of(Status(earlier));
        }

        var result = venue.ExecuteForGateway(order, reference, refusal);
        if (result.Rejection is not { } rejected)
        {
            return Reply.Of(result);
        }

        // FIX has a duplicate rejected with the state of the order that holds the ID, lest the client take that one for dead.
        var report =
            rejected.Code == VenueCodes.IdInUse && Find(reference.ClientId) is { } holder
                ? ExecutionReports.Of(
                    ExecutionReports.Rejected,
                    $"{venue.LastEvent}",
                    venue.Now,
                    holder.State,
                    holder,
                    reference.ClientId
                )
                : ExecutionReports.OfNoOrder(ExecutionReports.Rejected, venue.LastEvent, venue.Now, request);
        return Reply.Of(report.Set(Tags.OrdRejReason, ExecutionReports.ReasonFor(rejected.Code)).SetReason(rejected));
    }

    public Reply Replace()
    {
        var (price, quantity) = (ReadPrice(), ClientNumbers.Whole(request.RequiredNumber(Tags.OrderQty)));
        return Change(
            "2",
            id => new ModifyOrder(venue.Now, id, price, quantity),
            order =>
                FindFault(quantity)
                ?? (
                    KeepsItsKind(order) && (price is not null || order.Price is null)
                        ? null
                        : Refusal.Unsupported("A replace can change only the price and the quantity.")
                )
        );
    }

    public Reply Cancel() => Change("1", id => new CancelOrder(venue.Now, id), _ => null);

    public FixMessage Status() =>
        (
            Find(reference.ClientId) is { } ticket
                ? Status(ticket)
                : ExecutionReports
                    .OfNoOrder("I", 0, venue.Now, request)
                    .Set(Tags.OrdRejReason, ExecutionReports.ReasonFor(VenueCodes.OrderUnknown))
                    .Set(Tags.Text, $"{VenueCodes.OrderUnknown}: {UnknownOrder}")
        ).Echo(request, Tags.OrdStatusReqID);

    private static bool Agrees<T>(T? given, T? held)
        where T : struct => given is null || given.Equals(held);

    private FixMessage Status(JournaledOrder ticket) => ExecutionReports.Status(ticket, venue.Now);

    private JournaledOrder? Find(string clientId) =>
        venue.Find(OrderIds.Of(client, clientId)) is { State.Channel: Channel.Book } ticket ? ticket : null;

    private decimal? ReadPrice() => request.Text(Tags.OrdType) == Market ? null : request.Number(Tags.Price);

    private Reply Change(string responseTo, Func<string, Command> command, Func<OrderState, Refusal?> findFault)
    {
        var original = request.RequiredName(Tags.OrigClOrdID);
        var ticket = Find(original);
        if (ticket is not null && request.MayBeRepeated && Find(reference.ClientId)?.State.Number == ticket.State.Number)
        {
            return Reply.Of(Status(ticket));
        }

        var refusal = ticket is null ? new Refusal(VenueCodes.OrderUnknown, UnknownOrder) : findFault(ticket.State);
        var result = venue.ExecuteForGateway(command(ticket?.State.Id ?? OrderIds.Of(client, original)), reference, refusal);
        if (result.Rejection is not { } rejected)
        {
            return Reply.Of(result);
        }

        var reason = rejected.Code switch
        {
            VenueCodes.IdInUse => "6",
            VenueCodes.OrderUnknown => ticket is null ? "1" : "0",
            _ => "99",
        };
        var reject = new FixMessage(MsgType.ORDER_CANCEL_REJECT)
            .Echo(request, Tags.ClOrdID, Tags.OrigClOrdID, Tags.Account)
            .Set(Tags.OrderID, ticket is null ? FixFields.NoOrder : $"{ticket.State.Number}")
            .Set(Tags.OrdStatus, ticket is null ? ExecutionReports.Rejected : ExecutionReports.StatusOf(ticket.State))
            .Set(Tags.CxlRejResponseTo, responseTo)
            .Set(Tags.CxlRejReason, reason)
            .SetTransactTime(venue.Now);
        return Reply.Of(reject.SetReason(rejected));
    }

    // To pass over a field that restricts an order would be to trade what the client did not ask for.
    private Refusal? FindFault(long? quantity) =>
        quantity is null ? new Refusal(Codes.QuantityInvalid.Name(), ClientNumbers.NotWhole)
        : request.Text(Tags.OrdType) is not (Market or Limit) ? Refusal.Unsupported("OrdType (40) must be 1 or 2.")
        : request.Text(Tags.OrdType) == Limit && !request.Has(Tags.Price)
            ? Refusal.Unsupported("A limit order needs its Price (44).")
        : request.Number(Tags.MinQty) > 1 || request.Number(Tags.MaxFloor) > 0
            ? Refusal.Unsupported("There is no MinQty (110) or MaxFloor (111).")
        : null;

    // What a replace leaves out stays as it is.
    private bool KeepsItsKind(OrderState order)
    {
        var (given, held) = (request.ReadSeries(), order.Series);
        var namesValidity = request.Has(Tags.TimeInForce) || request.Has(Tags.ExecInst);
        return request.ReadSide() == order.Side
            && venue.IdOf(given.Product) == held.Product
            && Agrees(given.Expiry?.MonthNumber, held.Expiry?.MonthNumber)
            && Agrees(given.Strike, held.Strike)
            && Agrees(given.PutCall, held.PutCall)
            && (!namesValidity || FixValidity.Read(request) == order.TimeInForce)
            && (order.TimeInForce != TimeInForce.GoodTillDate || Agrees(FixValidity.ReadUntil(request), order.Until));
    }
}
