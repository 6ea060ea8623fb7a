using QuickFix;

namespace Tickbook.Fix;

/// <summary>One client's session, whether it is connected or not. Only the venue's thread uses it.</summary>
internal sealed class FixSession : IDisposable
{
    private readonly SessionEngine engine;
    private readonly Sequencer sequencer;


    public FixSession(SessionStore store, FixLog log)
    {
        Store = store;
        engine = new SessionEngine(Client, store, log);
        sequencer = new Sequencer(this, engine, log);
    }

    /// <summary>The client's CompID.</summary>
    public string Client => Store.Client;

    public SessionStore Store { get; }

    public FixConnection? Connection { get; private set; }

    public bool IsLoggedOn => engine.IsLoggedOn;

    public void Connect(FixConnection connection)
    {
        Connection = connection;
        engine.Connect(connection);
    }

    public void Disconnect()
    {
        engine.Disconnect();
        sequencer.Disconnect();
        Connection = null;
    }

    /// <inheritdoc cref="Sequencer.Receive"/>
    public IEnumerable<InboundMessage> Receive(InboundMessage message) => sequencer.Receive(message);

    /// <summary>Numbers a message and sends it after the next commit. A client that is away gets it by a resend.</summary>
    public void Send(OutboundMessage message)
    {
        var outbox = IsLoggedOn ? Connection!.Outbox : null;
        if (Resend.Repeats(message.Type))
        {
            var bytes = Store.Add(message);
            outbox?.Add(bytes);
        }
        else
        {
            outbox?.Add(message, Client, Store.NextSenderMsgSeqNum++);
        }
    }

    public void Reject(InboundMessage message, TagException fault) => engine.Reject(message, fault);

    public void Tick() => engine.Tick();

    public void LogOut(string reason) => engine.LogOut(reason);

    public void Dispose() => engine.Dispose();
}
