using System.Buffers;
using System.Text;
using QuickFix;
using QuickFix.Store;

namespace Tickbook.Fix;

/// <summary>
/// A session's sequence numbers and sent messages. They reach the disk in the same commit as the orders that they carry, so after
/// a kill a message has either been counted and carried out, or neither.
/// </summary>
/// <param name="saved">As the journal has them.</param>
/// <param name="newRun">Gives a number that no run of sequence numbers has had.</param>
/// <param name="resend">Takes over a ResendRequest.</param>
internal sealed class SessionStore(FixSequence saved, Func<long> newRun, Action<Resend> resend)
    : IMessageStore,
        IMessageStoreFactory
{
    private ArrayBufferWriter<byte>? unsaved;
    private long run = saved.Run;
    private FixSequence? lastSaved;

    public ulong NextSenderMsgSeqNum { get; set; } = (ulong)saved.NextOut;

    public ulong NextTargetMsgSeqNum { get; set; } = (ulong)saved.NextIn;

    public DateTime? CreationTime { get; } = Fix44.Now;

    public IMessageStore Create(SessionID sessionId) => this;

    public void Get(ulong startSeqNum, ulong endSeqNum, List<string> messages) =>
        resend(
            new Resend(
                saved.Client,
                run,
                (long)Math.Clamp(startSeqNum, 1, NextSenderMsgSeqNum),
                (long)Math.Min(endSeqNum, NextSenderMsgSeqNum - 1)
            )
        );

    public bool Set(ulong msgSeqNum, string msg)
    {
        Encoding.Latin1.GetBytes(msg, unsaved ??= new());
        return true;
    }

    /// <summary>Numbers and keeps a message of the venue's, and gives its bytes.</summary>
    public ReadOnlySpan<byte> Add(FixMessage message)
    {
        var start = (unsaved ??= new()).WrittenCount;
        message.WriteTo(unsaved, saved.Client, (long)NextSenderMsgSeqNum++);
        return unsaved.WrittenSpan[start..];
    }

    public void IncrNextSenderMsgSeqNum() => NextSenderMsgSeqNum++;

    public void IncrNextTargetMsgSeqNum() => NextTargetMsgSeqNum++;

    public void Reset() => (run, NextSenderMsgSeqNum, NextTargetMsgSeqNum, unsaved) = (newRun(), 1, 1, null);

    public void Save(FixTable tables)
    {
        var now = new FixSequence(saved.Client, run, (long)NextTargetMsgSeqNum, (long)NextSenderMsgSeqNum);
        if (unsaved is { WrittenCount: > 0 })
        {
            tables.AddSent(run, now.NextOut - 1, unsaved.WrittenSpan);
            unsaved.ResetWrittenCount();
        }
        else
        {
            unsaved = null;
        }

        if (now != lastSaved)
        {
            tables.Save(now);
            lastSaved = now;
        }
    }

    public void Refresh()
    {
        // Nothing else writes to the journal, so there is nothing to read again.
    }

    public void Dispose() => unsaved = null;
}
