using System.Text;
using QuickFix;
using QuickFix.Fields;

namespace Tickbook.Server;

/// <summary>
/// The answer to a ResendRequest. QuickFIX/n would build all of it in memory on the venue's thread; this reads the journal a
/// commit at a time, as fast as the client takes it.
/// </summary>
internal sealed record Resend(string Client, long Run, long First, long Last)
{
    public IEnumerable<byte[]> Read(History history)
    {
        var (unread, unanswered) = (First, First);
        while (unread <= Last && history.Read(tables => tables.Sent(Run, unread)) is var (last, bytes))
        {
            var text = new StringBuilder();
            foreach (var message in Messages(bytes))
            {
                var seq = (long)message.Header.GetULong(Tags.MsgSeqNum);
                if (seq >= First && seq <= Last && IsWorthRepeating(message))
                {
                    text.Append(GapFill(unanswered, seq)).Append(AsDuplicate(message));
                    unanswered = seq + 1;
                }
            }

            unread = last + 1;
            yield return Encoding.Latin1.GetBytes(text.ToString());
        }

        yield return Encoding.Latin1.GetBytes(GapFill(unanswered, Last + 1));
    }

    private static List<Message> Messages(ReadOnlySpan<byte> bytes)
    {
        List<Message> messages = [];
        while (FixFramer.Take(ref bytes, int.MaxValue) is [_, ..] message)
        {
            messages.Add(Fix44.Parse(Encoding.Latin1.GetString(message)));
        }

        return messages;
    }

    // An old picture of a book would only mislead.
    private static bool IsWorthRepeating(Message message) => message.Header.GetString(Tags.MsgType) is var type
        && (type == MsgType.REJECT || !(Message.IsAdminMsgType(type) || type == MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH));

    private static string AsDuplicate(Message message)
    {
        message.Header.Set(Tags.PossDupFlag, "Y").Set(Tags.OrigSendingTime, message.Header.GetString(Tags.SendingTime));
        message.Header.SetField(new SendingTime(DateTime.UtcNow));
        return message.ConstructString();
    }

    private string GapFill(long from, long next) => from >= next ? ""
        : AsDuplicate(Fix44.Outside(MsgType.SEQUENCE_RESET, Client, from).Set(Tags.GapFillFlag, "Y").Set(Tags.NewSeqNo, next));
}
