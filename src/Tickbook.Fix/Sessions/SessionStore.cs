using System.Buffers;
using System.Diagnostics;
using System.Text;
using QuickFix;
using QuickFix.Store;

namespace Tickbook.Fix;

/// <summary>
/// A session's sequence numbers and sent messages. They are committed together with the orders that they carry, so after a kill
/// a client's message has either been counted and carried out, or neither.
/// </summary>
/// <param name="saved">The session as the journal has it, or as it starts.</param>
/// <param name="newRun">Gives an unused number for a run, which is the messages from one sequence reset to the next.</param>
internal sealed class SessionStore(FixSequence saved, Func<long> newRun) : IMessageStore, IMessageStoreFactory
{
    private ArrayBufferWriter<byte>? unsaved;
    private long run = saved.Run;
    private FixSequence? lastSaved;

    public string Client => saved.Client;

    public ulong NextSenderMsgSeqNum { get; set; } = (ulong)saved.NextOut;

    public ulong NextTargetMsgSeqNum { get; set; } = (ulong)saved.NextIn;

    /// <summary>Whether the client's orders end with its present connection. It is saved, because a kill ends that too.</summary>
    public bool CancelsOnDisconnect { get; set; } = saved.CancelsOnDisconnect;

    /// <summary>Whether a Logon with number 1 resets the numbers without ResetSeqNumFlag, because the venue was reset.</summary>
    public bool MayStartAtOne { get; set; }

    DateTime? IMessageStore.CreationTime { get; } = Fix44.Now;

    /// <summary>Numbers and keeps a message of the venue's, and gives its bytes.</summary>
    public ReadOnlySpan<byte> Add(OutboundMessage message)
    {
        unsaved ??= new();
        var start = unsaved.WrittenCount;
        message.WriteTo(unsaved, Client, (long)NextSenderMsgSeqNum++);
        return unsaved.WrittenSpan[start..];
    }

    /// <summary>The sent messages in the range of a ResendRequest, in which a <paramref name="last"/> of 0 means all.</summary>
    public Resend Between(ulong first, ulong last)
    {
        var lastSent = NextSenderMsgSeqNum - 1;
        return new Resend(Client, run, (long)Math.Max(first, 1), (long)(last == 0 ? lastSent : Math.Min(last, lastSent)));
    }

    /// <summary>Gives up all sent messages. A ResendRequest for them gets a gap fill.</summary>
    public void ForgetSent()
    {
        run = newRun();
        unsaved = null;
    }

    public void Reset()
    {
        ForgetSent();
        NextSenderMsgSeqNum = 1;
        NextTargetMsgSeqNum = 1;
    }

    /// <summary>Writes what has changed into the open transaction.</summary>
    public void Save(FixTable table)
    {
        var current = new FixSequence(Client, run, (long)NextTargetMsgSeqNum, (long)NextSenderMsgSeqNum)
        {
            CancelsOnDisconnect = CancelsOnDisconnect,
        };
        if (unsaved is { WrittenCount: > 0 })
        {
            table.AddSent(run, current.NextOut - 1, unsaved.WrittenSpan);
            unsaved.ResetWrittenCount();
        }
        else
        {
            // An idle session gives its buffer back.
            unsaved = null;
        }

        if (current != lastSaved)
        {
            table.Save(current);
            lastSaved = current;
        }
    }

    public void Dispose() => unsaved = null;

    IMessageStore IMessageStoreFactory.Create(SessionID sessionId) => this;

    bool IMessageStore.Set(ulong msgSeqNum, string msg)
    {
        Encoding.Latin1.GetBytes(msg, unsaved ??= new());
        return true;
    }

    void IMessageStore.IncrNextSenderMsgSeqNum() => NextSenderMsgSeqNum++;

    void IMessageStore.IncrNextTargetMsgSeqNum() => NextTargetMsgSeqNum++;

    void IMessageStore.Get(ulong startSeqNum, ulong endSeqNum, List<string> messages) =>
        throw new UnreachableException("QuickFIX/n is never given a ResendRequest.");

    void IMessageStore.Refresh()
    {
        // Nothing else writes this session to the journal, so there is nothing to read again.
    }
}
