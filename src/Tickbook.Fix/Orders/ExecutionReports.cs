using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>ExecutionReport (8).</summary>
internal static class ExecutionReports
{
    public const string Rejected = "8";

    public static FixMessage Of(RecordedEvent recorded) =>
        recorded.Event switch
        {
            Traded trade => Fill(recorded.Seq, trade, trade.Order, recorded.Order!),
            Accepted accepted => Of(recorded, "0", accepted.Order),
            Modified modified => Of(recorded, "5", modified.Order),
            Cancelled cancelled => Of(recorded, "4", cancelled.Order).Set(Tags.Text, cancelled.Code),
            Expired expired => Of(recorded, "C", expired.Order).Set(Tags.Text, expired.Code),
            _ => throw new ArgumentException("No order in a book has such an event.", nameof(recorded)),
        };

    public static FixMessage Fill(long seq, Traded trade, OrderState order, JournaledOrder ticket) =>
        Of("F", $"{seq}{(order.Side == Side.Buy ? 'B' : 'S')}", trade.Time, order, ticket)
            .Set(Tags.LastPx, trade.Price)
            .Set(Tags.LastQty, trade.Quantity)
            .Set(Tags.SecondaryExecID, seq);

    public static FixMessage Status(JournaledOrder ticket, DateTimeOffset time) =>
        Of("I", "0", time, ticket.State, ticket).Set(Tags.Text, ticket.Code);

    public static FixMessage Of(
        string execType,
        string execId,
        DateTimeOffset time,
        OrderState order,
        JournaledOrder ticket,
        string? clientId = null
    ) =>
        new FixMessage(MsgType.EXECUTION_REPORT)
            .Set(Tags.OrderID, order.Number)
            .Set(Tags.ClOrdID, clientId ?? ticket.ClientId)
            .Set(Tags.Account, ticket.ClientAccount)
            .Set(Tags.ExecID, execId)
            .Set(Tags.ExecType, execType)
            .Set(Tags.OrdStatus, StatusOf(order))
            .SetTransactTime(time)
            .Set(order.Series)
            .Set(order.Side)
            .Set(Tags.OrderQty, order.Quantity)
            .Set(Tags.OrdType, order.Price is null ? "1" : "2")
            .Set(Tags.Price, order.Price)
            .Set(Tags.TimeInForce, FixValidity.CodeOf(order.TimeInForce))
            .Set(Tags.ExecInst, order.TimeInForce == TimeInForce.BookOrCancel ? FixValidity.BookOrCancel : null)
            .Set(Tags.ExpireDate, order.TimeInForce == TimeInForce.GoodTillDate ? order.Until : null)
            .Set(Tags.LeavesQty, order.Leaves)
            .Set(Tags.CumQty, order.Filled)
            .Set(Tags.AvgPx, order.AveragePrice ?? 0);

    /// <summary>About an order that the venue does not have, in the words of the request.</summary>
    public static FixMessage OfNoOrder(string execType, long execId, DateTimeOffset time, Request request) =>
        new FixMessage(MsgType.EXECUTION_REPORT)
            .EchoSeries(request)
            .Echo(request, Tags.ClOrdID, Tags.Account, Tags.Side, Tags.OrderQty, Tags.OrdType, Tags.Price, Tags.TimeInForce)
            .Set(Tags.OrderID, FixFields.NoOrder)
            .Set(Tags.ExecID, execId)
            .Set(Tags.ExecType, execType)
            .Set(Tags.OrdStatus, Rejected)
            .SetTransactTime(time)
            .Set(Tags.LeavesQty, "0")
            .Set(Tags.CumQty, "0")
            .Set(Tags.AvgPx, "0");

    public static string StatusOf(OrderState order) =>
        order.Status switch
        {
            OrderStatus.Open => order.Filled == 0 ? "0" : "1",
            OrderStatus.Filled => "2",
            OrderStatus.Cancelled => "4",
            _ => "C",
        };

    /// <summary>OrdRejReason (103).</summary>
    public static string ReasonFor(string code) =>
        code == Codes.ProductUnknown.Name() || code == Codes.NoSuchExpiry.Name() ? "1"
        : code == Codes.MarketClosed.Name() ? "2"
        : code == Codes.ContractExpired.Name() ? "4"
        : code == Codes.QuantityInvalid.Name() ? "13"
        : code switch
        {
            VenueCodes.OrderUnknown => "5",
            VenueCodes.IdInUse => "6",
            VenueCodes.OrderUnsupported => "11",
            _ => "99",
        };

    private static FixMessage Of(RecordedEvent recorded, string execType, OrderState order) =>
        Of(execType, $"{recorded.Seq}", recorded.Event.Time, order, recorded.Order!).Set(Tags.OrigClOrdID, recorded.Replaced);
}
