using System.Buffers;
using System.Globalization;
using System.Text;
using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>
/// The answer to a ResendRequest. QuickFIX/n would build all of it in memory on the venue's thread; this reads the journal a
/// commit at a time, as fast as the client takes it.
/// </summary>
internal sealed record Resend(string Client, long Run, long First, long Last)
{
    public IEnumerable<byte[]> Read(History history)
    {
        var (unread, unanswered, output) = (First, First, new ArrayBufferWriter<byte>());
        while (unread <= Last && history.Sent(Run, unread) is var (last, messages))
        {
            (unread, unanswered) = (last + 1, Repeat(messages, unanswered, output));
            yield return output.WrittenSpan.ToArray();
            output.ResetWrittenCount();
        }

        FillGap(unanswered, Last + 1, output);
        yield return output.WrittenSpan.ToArray();
    }

    // An old picture of a book would only mislead.
    private static bool IsWorthRepeating(string type) =>
        type == MsgType.REJECT || !(QuickFix.Message.IsAdminMsgType(type) || type == MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH);

    // The header comes first, and the venue wrote it, so the first field with a tag is the header's.
    private static Range ValueOf(ReadOnlySpan<byte> message, ReadOnlySpan<byte> tag)
    {
        var start = message.IndexOf(tag) + tag.Length;
        return start..(start + message[start..].IndexOf((byte)1));
    }

    private static void WriteAsDuplicate(ReadOnlySpan<byte> message, ArrayBufferWriter<byte> output)
    {
        var (length, sentAt) = (ValueOf(message, "\u00019="u8), ValueOf(message, "\u000152="u8).Start);
        var inserted = Encoding.ASCII.GetBytes($"{FixMessage.Timestamp(Fix44.Now)}\u000143=Y\u0001122=");
        FixMessage.Frame(
            [.. message[(length.End.Value + 1)..sentAt], .. inserted],
            message[sentAt..^FixFramer.TrailerLength],
            output
        );
    }

    private long Repeat(ReadOnlySpan<byte> messages, long unanswered, ArrayBufferWriter<byte> output)
    {
        while (FixFramer.Take(ref messages, int.MaxValue) is [_, ..] message)
        {
            var seq = long.Parse(message[ValueOf(message, "\u000134="u8)], CultureInfo.InvariantCulture);
            if (
                seq >= First
                && seq <= Last
                && IsWorthRepeating(Encoding.ASCII.GetString(message[ValueOf(message, "\u000135="u8)]))
            )
            {
                FillGap(unanswered, seq, output);
                WriteAsDuplicate(message, output);
                unanswered = seq + 1;
            }
        }

        return unanswered;
    }

    private void FillGap(long from, long next, ArrayBufferWriter<byte> output)
    {
        if (from < next)
        {
            var gapFill = new ArrayBufferWriter<byte>();
            new FixMessage(MsgType.SEQUENCE_RESET)
                .Set(Tags.GapFillFlag, "Y")
                .Set(Tags.NewSeqNo, next)
                .WriteTo(gapFill, Client, from);
            WriteAsDuplicate(gapFill.WrittenSpan, output);
        }
    }
}
