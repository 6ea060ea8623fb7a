using Tickbook.Venue;

namespace Tickbook.Fix;

/// <summary>
/// Tells FIX clients what happened to their orders and block trades. A refusal is answered where the request is known.
/// </summary>
internal static class Reports
{
    /// <param name="recorded">An event.</param>
    /// <param name="find">Gives the session of a CompID, if it has one.</param>
    public static void Send(RecordedEvent recorded, Func<string?, FixSession?> find)
    {
        if (recorded.Order?.State is not { } order)
        {
            return;
        }

        var owner = find(OrderIds.ClientOf(order.Id));
        if (order.Channel != Channel.Book)
        {
            // Its owner learns of the entry from the acknowledgement.
            (recorded.Event is Accepted ? null : owner)?.Send(BlockReports.Of(recorded, toOwner: true));
            find(order.Counterparty)?.Send(BlockReports.Of(recorded, toOwner: false));
            return;
        }

        owner?.Send(ExecutionReports.Of(recorded));
        if (recorded.Event is Traded trade)
        {
            find(OrderIds.ClientOf(trade.Contra.Id))
                ?.Send(ExecutionReports.Fill(recorded.Seq, trade, trade.Contra, recorded.Contra!));
        }
    }
}
