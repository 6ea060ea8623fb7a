using QuickFix;
using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>One client's session, whether it is connected or not. It runs on the venue's thread.</summary>
internal sealed class FixSession : IApplicationExt, IDisposable
{
    private readonly Session session;
    private readonly IAcceptor acceptor;
    private readonly Action<FixSession, Request> take;
    private readonly Message headerOnly = new();
    private bool resetAsked;
    private int behindGap;
    private ulong highestSeen;

    public FixSession(FixSequence saved, Func<long> newRun, Action<FixSession, Request> take)
    {
        (Client, this.take) = (saved.Client, take);
        Store = new SessionStore(saved, newRun, resend => Outbox?.Send(resend));
        (session, acceptor) = Fix44.NewSession(Client, this, Store);
    }

    /// <summary>The client's CompID.</summary>
    public string Client { get; }

    public SessionStore Store { get; }

    public bool IsConnected => session.HasResponder;

    public bool IsLoggedOn => session.IsLoggedOn;

    private Outbox? Outbox { get; set; }

    public void Connect(Outbox outbox)
    {
        (Outbox, behindGap, highestSeen) = (outbox, 0, 0);
        session.SetResponder(outbox);
    }

    public void Disconnect(Outbox outbox)
    {
        if (outbox == Outbox)
        {
            Outbox = null;
            session.Disconnect("The connection ended.");
        }
    }

    public void Receive(Inbound message)
    {
        var expected = session.NextTargetMsgSeqNum;
        var seq = message.Envelope?.Seq ?? 0;
        var isInTurn = seq == expected && seq > highestSeen;
        highestSeen = Math.Max(highestSeen, seq);
        if (!(isInTurn && IsLoggedOn && message.Request is { } request && TryTake(message.Envelope!, request)))
        {
            session.Next(message.Text);
        }

        // The session keeps whatever follows a gap until the gap is filled.
        behindGap = session.NextTargetMsgSeqNum == expected ? behindGap + 1 : 0;
        if (behindGap > FixLimits.MessagesBehindGap)
        {
            LogOut("The gap in the sequence numbers was not filled.");
            session.Disconnect("Too many messages wait behind a gap.");
        }
    }

    /// <summary>A client that is away gets it by resend.</summary>
    public void Send(FixMessage message)
    {
        var bytes = Store.Add(message);
        if (IsLoggedOn)
        {
            Outbox?.Send(bytes);
        }
    }

    /// <summary>Heartbeats and time-outs.</summary>
    public void Tick() => session.Next();

    public void LogOut(string reason)
    {
        session.Logout(reason);
        session.Next();
        session.Logon();
    }

    public void Dispose() => Fix44.Close(acceptor);

    // What the session does with a request that is next in turn while none waits behind it, but without parsing it again.
    private bool TryTake(Envelope envelope, Request request)
    {
        headerOnly.Header.SetFields([
            new MsgType(request.Type),
            new SenderCompID(envelope.Sender),
            new TargetCompID(envelope.Target),
            new MsgSeqNum(envelope.Seq),
            new SendingTime(envelope.SentAt),
        ]);
        try
        {
            if (session.Verify(headerOnly))
            {
                take(this, request);
                session.NextTargetMsgSeqNum++;
            }

            return true;
        }
        catch (QuickFIXException)
        {
            // A request is read in full before anything is done, so the session can take it afresh and reject it.
            return false;
        }
    }

    void IApplicationExt.FromEarlyIntercept(Message message, SessionID sessionId)
    {
        if (message.Header.GetString(Tags.BeginString) == Fix44.BeginString)
        {
            Fix44.Validate(message);
        }
    }

    void IApplication.FromApp(Message message, SessionID sessionId)
    {
        if (message != headerOnly)
        {
            take(this, new Request(message));
        }
    }

    void IApplication.FromAdmin(Message message, SessionID sessionId) => resetAsked = message.Text(Tags.ResetSeqNumFlag) == "Y";

    void IApplication.ToAdmin(Message message, SessionID sessionId)
    {
        var type = message.Header.GetString(Tags.MsgType);
        if (type == MsgType.SEQUENCE_RESET)
        {
            // The store has shown the session no messages, so it would skip them all. The Resend has its own gap fills.
            throw new DoNotSend();
        }

        if (type == MsgType.LOGON && resetAsked)
        {
            message.SetField(new ResetSeqNumFlag(true));
        }
    }

    void IApplication.ToApp(Message message, SessionID sessionId) { }

    void IApplication.OnCreate(SessionID sessionId) { }

    void IApplication.OnLogon(SessionID sessionId) { }

    void IApplication.OnLogout(SessionID sessionId) { }
}
