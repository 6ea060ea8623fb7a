using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>Writes ExecutionReports (8).</summary>
internal static class ExecutionReports
{
    // The values of ExecType (150).
    public const string NewType = "0";
    public const string CancelledType = "4";
    public const string ReplacedType = "5";
    public const string RejectedType = "8";
    public const string ExpiredType = "C";
    public const string RestatedType = "D";
    public const string TradeType = "F";
    public const string OrderStatusType = "I";

    // The values of ExecRestatementReason (378).
    private const string QuantityReduced = "5";
    private const string MarketOption = "8";

    // The values of MultiLegReportingType (442).
    private const string OneLeg = "2";
    private const string WholeSpread = "3";

    /// <summary>The report of an event other than a fill.</summary>
    /// <param name="recorded">The event.</param>
    /// <param name="note">What the gateway could not check in the request that caused it.</param>
    public static OutboundMessage Of(RecordedEvent recorded, string? note) =>
        recorded.Event switch
        {
            Accepted accepted => Of(recorded, NewType, accepted.Order)
                .SetText(Cautions(accepted.Warnings, accepted.Unchecked, note)),
            Modified { Code: null } modified => Of(recorded, ReplacedType, modified.Order)
                .SetText(Cautions(modified.Verdict?.Findings ?? [], modified.Verdict?.Unchecked ?? [], note)),
            Modified reduced => Of(recorded, RestatedType, reduced.Order)
                .Set(Tags.ExecRestatementReason, QuantityReduced)
                .SetText(reduced.Code),

            // FIX 4.4 has no ExecType for a triggered stop.
            Triggered triggered => Of(recorded, RestatedType, triggered.Order)
                .Set(Tags.ExecRestatementReason, MarketOption)
                .SetText("TRIGGERED"),
            Cancelled cancelled => Of(recorded, CancelledType, cancelled.Order).SetText(cancelled.Code),
            Expired expired => Of(recorded, ExpiredType, expired.Order).SetText(expired.Code),
            _ => throw new ArgumentException("No order in a book has such an event.", nameof(recorded)),
        };

    /// <summary>One side of a trade in a single contract. For a spread order it is the fill of one leg.</summary>
    public static OutboundMessage Fill(long seq, Traded trade, Side side, OrderState state, JournaledOrder order)
    {
        var report = Start(TradeType, FillId(seq, side), trade.Time, state, order);
        if (state.Series.IsSpread)
        {
            report.Set(trade.Series).Set(Tags.Side, side).Set(Tags.MultiLegReportingType, OneLeg);
        }
        else
        {
            report.SetTerms(state);
        }

        return report.Set(Tags.LastPx, trade.Price).Set(Tags.LastQty, trade.Quantity).Set(Tags.SecondaryExecID, seq);
    }

    /// <summary>The fill of a spread order at its net price. It follows the fills of the legs.</summary>
    public static OutboundMessage Fill(long seq, StrategyTraded trade, OrderState state, JournaledOrder order) =>
        Start(TradeType, FillId(seq, state.Side), trade.Time, state, order)
            .SetTerms(state)
            .Set(Tags.LastPx, trade.Price)
            .Set(Tags.LastQty, trade.Quantity)
            .Set(Tags.SecondaryExecID, seq);

    public static OutboundMessage Status(JournaledOrder order, DateTimeOffset time) =>
        Start(OrderStatusType, "0", time, order.State, order).SetTerms(order.State).SetText(order.Code);

    /// <summary>Rejects a new order whose ClOrdID another order holds, and shows that other order.</summary>
    public static OutboundMessage Duplicate(JournaledOrder holder, string clientId, long seq, DateTimeOffset time) =>
        Start(RejectedType, $"{seq}", time, holder.State, holder, clientId).SetTerms(holder.State);

    /// <summary>A report about an order that the venue does not have. It repeats the request's own fields.</summary>
    public static OutboundMessage OfNoOrder(string execType, long execId, DateTimeOffset time, FixRequest request) =>
        new OutboundMessage(MsgType.EXECUTION_REPORT)
            .EchoSeries(request)
            .Echo(request, Tags.ClOrdID, Tags.Account, Tags.Side, Tags.OrderQty, Tags.OrdType, Tags.Price, Tags.StopPx)
            .Echo(request, Tags.TimeInForce)
            .Set(Tags.OrderID, FieldWriting.NoOrder)
            .Set(Tags.ExecID, execId)
            .Set(Tags.ExecType, execType)
            .Set(Tags.OrdStatus, StatusOf(null))
            .SetTransactTime(time)
            .Set(Tags.LeavesQty, 0)
            .Set(Tags.CumQty, 0)
            .Set(Tags.AvgPx, 0);

    /// <summary>OrdStatus (39). An order that the venue does not have counts as rejected.</summary>
    public static string StatusOf(OrderState? order) =>
        order switch
        {
            null => "8",
            { Status: OrderStatus.Open, Filled: 0 } => "0",
            { Status: OrderStatus.Open } => "1",
            { Status: OrderStatus.Filled } => "2",
            { Status: OrderStatus.Cancelled } => "4",
            _ => "C",
        };

    /// <summary>OrdRejReason (103).</summary>
    public static string ReasonFor(string code) =>
        code switch
        {
            FindingCodes.ProductUnknown or FindingCodes.NoSuchExpiry => "1",
            FindingCodes.SeriesInvalid or VenueCodes.SeriesIncomplete => "1",
            FindingCodes.MarketClosed => "2",
            VenueCodes.TooManyOrders => "3",
            FindingCodes.ContractExpired => "4",
            VenueCodes.OrderUnknown => "5",
            VenueCodes.IdInUse => "6",
            VenueCodes.OrderUnsupported => "11",
            FindingCodes.QuantityInvalid => "13",
            _ => "99",
        };

    /// <summary>The text that says what an accepted order or block trade was not checked for, or is warned of.</summary>
    public static string Cautions(IReadOnlyList<Finding> warnings, IReadOnlyList<string> notChecked, string? note)
    {
        var names = notChecked.Count == 0 ? null : $"UNCHECKED: {string.Join(", ", notChecked)}.";
        if (warnings.Count == 0 && note is null)
        {
            return names ?? "";
        }

        string?[] parts = [FieldWriting.Describe(warnings), names, note];
        return string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private static string FillId(long seq, Side side) => $"{seq}{(side == Side.Buy ? 'B' : 'S')}";

    private static OutboundMessage Of(RecordedEvent recorded, string execType, OrderState state) =>
        Start(execType, $"{recorded.Seq}", recorded.Event.Time, state, recorded.Order!)
            .SetTerms(state)
            .Set(Tags.OrigClOrdID, recorded.Replaced);

    // An order that came over HTTP has no ClOrdID. Only a drop copy reports it, under its own ID.
    private static OutboundMessage Start(
        string execType,
        string execId,
        DateTimeOffset time,
        OrderState state,
        JournaledOrder order,
        string? clientId = null
    ) =>
        new OutboundMessage(MsgType.EXECUTION_REPORT)
            .Set(Tags.OrderID, state.Number)
            .Set(Tags.ClOrdID, clientId ?? order.ClientId ?? state.Id)
            .Set(Tags.Account, order.ClientAccount)
            .Set(Tags.ExecID, execId)
            .Set(Tags.ExecType, execType)
            .Set(Tags.OrdStatus, StatusOf(state))
            .SetTransactTime(time)
            .Set(Tags.OrderQty, state.Quantity)
            .Set(Tags.LeavesQty, state.Leaves)
            .Set(Tags.CumQty, state.Filled)
            .Set(Tags.AvgPx, state.AveragePrice ?? 0);

    private static OutboundMessage SetTerms(this OutboundMessage report, OrderState state) =>
        OrderFields
            .Write(report.Set(state.Series).Set(Tags.Side, state.Side), state)
            .Set(Tags.MultiLegReportingType, state.Series.IsSpread ? WholeSpread : null);
}
