using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>The venue's TradeCaptureReport (AE): a block trade awaits the reader's consent, is concluded, or has ended.</summary>
internal static class BlockReports
{
    /// <summary>A PartyRole (452).</summary>
    public const string ContraFirm = "17";

    /// <summary>Our TrdSubType (829); anything else is TES.</summary>
    public const string EnLight = "1";

    public static FixMessage Of(RecordedEvent recorded, bool toOwner)
    {
        var (block, time) = (recorded.Order!.State, recorded.Event.Time);
        var (execType, reportType, terms, code) = recorded.Event switch
        {
            Accepted accepted => ("0", "1", accepted.Order, null),
            Modified modified => ("5", "1", modified.Order, null),
            BlockTraded => ("F", "2", block, null),
            _ => (block.Status == OrderStatus.Expired ? "C" : "4", "6", block, recorded.Order.Code),
        };
        var name = toOwner ? OrderIds.WithoutClient(block.Id) : block.Id;
        var report = new FixMessage(MsgType.TRADE_CAPTURE_REPORT)
            .Set(Tags.TradeReportID, recorded.Event is Accepted ? name : $"{FixGateway.CompId}/{recorded.Seq}")
            .Set(Tags.TradeReportRefID, recorded.Event is Accepted ? null : name)
            .Set(Tags.TradeReportType, reportType)
            .Set(Tags.ExecType, execType)
            .Set(Tags.ExecID, recorded.Seq)
            .Set(Tags.TrdType, "1")
            .Set(Tags.TrdSubType, block.Channel == Channel.EnLight ? EnLight : null)
            .Set(Tags.PreviouslyReported, "N")
            .Set(block.Series)
            .Set(Tags.LastQty, terms.Quantity)
            .Set(Tags.LastPx, terms.Price)
            .Set(Tags.TradeDate, DateOnly.FromDateTime(time.DateTime))
            .SetTransactTime(time);
        return WithSide(report, recorded.Order, toOwner).Set(Tags.Text, code);
    }

    // A group's fields must keep the standard's order.
    private static FixMessage WithSide(FixMessage report, JournaledOrder ticket, bool toOwner)
    {
        var block = ticket.State;
        report
            .Set(Tags.NoSides, 1)
            .Set(toOwner == (block.Side == Side.Buy) ? Side.Buy : Side.Sell)
            .Set(Tags.OrderID, block.Number);
        if ((toOwner ? block.Counterparty : block.Account) is { } other)
        {
            report.Set(Tags.NoPartyIDs, 1).Set(Tags.PartyID, other).Set(Tags.PartyIDSource, "D").Set(Tags.PartyRole, ContraFirm);
        }

        return report.Set(Tags.Account, toOwner ? ticket.ClientAccount : null);
    }
}
