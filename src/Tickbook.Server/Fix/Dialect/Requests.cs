using QuickFix;
using QuickFix.Fields;

namespace Tickbook.Server;

/// <summary>The application messages that the venue takes.</summary>
internal static class Requests
{
    public static void Take(Exchange exchange, FixSession session, Request request)
    {
        var answer = request.Type switch
        {
            MsgType.ORDER_SINGLE => new OrderRequest(exchange, session.Client, request).Enter(),
            MsgType.ORDER_CANCEL_REPLACE_REQUEST => new OrderRequest(exchange, session.Client, request).Replace(),
            MsgType.ORDER_CANCEL_REQUEST => new OrderRequest(exchange, session.Client, request).Cancel(),
            MsgType.ORDER_STATUS_REQUEST => new OrderRequest(exchange, session.Client, request).Status(),
            MsgType.TRADE_CAPTURE_REPORT => new BlockRequest(exchange, session.Client, request).Answer(),
            MsgType.MARKET_DATA_REQUEST => SendAll(session, BookSnapshots.For(exchange, request)),
            MsgType.REJECT or MsgType.BUSINESS_MESSAGE_REJECT => null,
            _ => throw new UnsupportedMessageType(),
        };
        if (answer is not null)
        {
            session.Send(answer);
        }
    }

    private static FixMessage? SendAll(FixSession session, List<FixMessage> answers)
    {
        answers.ForEach(session.Send);
        return null;
    }
}
