using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>
/// Tells FIX clients what happened to their orders and block trades. A refusal is answered where the request is known.
/// </summary>
internal static class Reports
{
    /// <param name="notice">An event.</param>
    /// <param name="find">Gives the session of a CompID, if it has one.</param>
    public static void Send(Notice notice, Func<string?, FixSession?> find)
    {
        if (notice.Ticket?.Order is not { } order)
        {
            return;
        }

        var owner = find(OrderIds.ClientOf(order.Id));
        if (order.Channel != Channel.Book)
        {
            // Its owner learns of the entry from the acknowledgement.
            (notice.Event is Accepted ? null : owner)?.Send(BlockReports.Of(notice, toOwner: true));
            find(order.Counterparty)?.Send(BlockReports.Of(notice, toOwner: false));
            return;
        }

        owner?.Send(ExecutionReports.Of(notice));
        if (notice.Event is Traded trade)
        {
            find(OrderIds.ClientOf(trade.Contra.Id))
                ?.Send(ExecutionReports.Fill(notice.Seq, trade, trade.Contra, notice.Contra!));
        }
    }
}
