using QuickFix;
using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>The application messages that the venue takes.</summary>
internal static class Requests
{
    /// <summary>Answers a request, and gives the events that it caused, which are still to be reported.</summary>
    public static IReadOnlyList<RecordedEvent> Take(JournaledVenue venue, FixSession session, Request request)
    {
        switch (request.Type)
        {
            case MsgType.ORDER_SINGLE:
            case MsgType.ORDER_CANCEL_REPLACE_REQUEST:
            case MsgType.ORDER_CANCEL_REQUEST:
            case MsgType.ORDER_STATUS_REQUEST:
                var order = new OrderRequest(venue, session.Client, request);
                if (order.Answer() is { } answer)
                {
                    session.Send(answer);
                }

                return order.Events;
            case MsgType.TRADE_CAPTURE_REPORT:
                var block = new BlockRequest(venue, session.Client, request);
                session.Send(block.Answer());
                return block.Events;
            case MsgType.MARKET_DATA_REQUEST:
                BookSnapshots.For(venue, request).ForEach(session.Send);
                return [];
            case MsgType.REJECT or MsgType.BUSINESS_MESSAGE_REJECT:
                return [];
            default:
                throw new UnsupportedMessageType();
        }
    }
}
