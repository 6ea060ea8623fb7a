using System.Net.Sockets;
using QuickFix;
using QuickFix.Fields;
using Tickbook.Tables;

namespace Tickbook.Fix;

/// <summary>Every client that has ever logged on, and who may. All of it runs on the venue's thread.</summary>
internal sealed class FixGateway : IGateway, IDisposable
{
    public const string CompId = "TICKBOOK";

    private readonly JournaledVenue venue;
    private readonly FixOptions options;
    private readonly Dictionary<string, Lazy<FixSession>> known;
    private readonly HashSet<FixConnection> connected = [];
    private readonly HashSet<FixSession> touched = [];
    private FixListener? listener;
    private long lastRun;
    private bool isStopping;

    public FixGateway(JournaledVenue venue, FixOptions options)
    {
        this.venue = venue;
        this.options = options;
        var saved = venue.FixStore.Sessions().ToList();
        known = saved.ToDictionary(session => session.Client, WhenNeeded);
        lastRun = saved.Select(session => session.Run).DefaultIfEmpty().Max();
    }

    /// <summary>The number of open connections. Any thread may ask.</summary>
    public int Connections => listener?.Connections ?? 0;

    /// <summary>Accepts clients on a listening socket, which the gateway then owns.</summary>
    public void Listen(Socket socket, VenueThread thread) => listener = new FixListener(socket, thread, this, venue.History);

    /// <summary>Logs the clients out and closes their connections. The venue's thread must still be running.</summary>
    public Task StopListening() => listener?.DisposeAsync().AsTask() ?? Task.CompletedTask;

    public static bool IsCompId(string text) => OrderIds.IsPlain(text) && System.Text.Ascii.IsValid(text);

    public void Receive(FixConnection connection, List<Inbound> messages)
    {
        connected.Add(connection);
        foreach (var message in messages.TakeWhile(_ => !connection.Outbox.IsClosing))
        {
            try
            {
                (connection.Session ??= Admit(connection.Outbox, message))?.Receive(message);
            }
            catch (Exception fault) when (fault is not JournalException && !venue.IsTorn)
            {
                // FIX ignores a garbled message: the next one shows the gap, and asks for it again.
                if (fault is not QuickFIXException)
                {
                    options.Say($"A FIX message was ignored: {fault.Message}");
                }
            }

            if (connection.Session is not { IsLoggedOn: true })
            {
                Drop(connection);
            }
        }
    }

    public void Drop(FixConnection connection)
    {
        connected.Add(connection);
        connection.Outbox.Disconnect();
        connection.Session?.Disconnect(connection.Outbox);
    }

    public void LogOutAll()
    {
        isStopping = true;
        foreach (var connection in connected)
        {
            connection.Session?.LogOut("The venue is stopping.");
        }
    }

    public void Report(IReadOnlyList<RecordedEvent> events)
    {
        foreach (var recorded in events)
        {
            Reports.Send(recorded, Find);
        }
    }

    public void Save()
    {
        foreach (var session in connected.Select(connection => connection.Session).OfType<FixSession>())
        {
            session.Tick();
            touched.Add(session);
        }

        foreach (var session in touched)
        {
            session.Store.Save(venue.FixStore);
        }

        touched.Clear();
    }

    public void Release()
    {
        foreach (var connection in connected)
        {
            connection.Outbox.Release();
        }

        connected.RemoveWhere(connection => connection.Outbox.IsClosing);
    }

    public void Dispose()
    {
        foreach (var session in known.Values.Where(session => session.IsValueCreated))
        {
            session.Value.Dispose();
        }
    }

    private Lazy<FixSession> WhenNeeded(FixSequence saved) => new(() => new FixSession(saved, () => ++lastRun, Take));

    private FixSession? Find(string? client)
    {
        var session = client is null ? null : known.GetValueOrDefault(client)?.Value;
        if (session is not null)
        {
            touched.Add(session);
        }

        return session;
    }

    private void Take(FixSession session, Request request)
    {
        var reply = CarryOut(session.Client, request);
        foreach (var answer in reply.Answers)
        {
            session.Send(answer);
        }

        Report(reply.Events);
    }

    private Reply CarryOut(string client, Request request) =>
        request.Type switch
        {
            MsgType.ORDER_SINGLE => new OrderRequest(venue, client, request).Enter(),
            MsgType.ORDER_CANCEL_REPLACE_REQUEST => new OrderRequest(venue, client, request).Replace(),
            MsgType.ORDER_CANCEL_REQUEST => new OrderRequest(venue, client, request).Cancel(),
            MsgType.ORDER_STATUS_REQUEST => Reply.Of(new OrderRequest(venue, client, request).Status()),
            MsgType.TRADE_CAPTURE_REPORT => new BlockRequest(venue, client, request).Answer(),
            MsgType.MARKET_DATA_REQUEST => Reply.Of(BookSnapshots.For(venue, request)),
            MsgType.REJECT or MsgType.BUSINESS_MESSAGE_REJECT => Reply.None,
            _ => throw new UnsupportedMessageType(),
        };

    // This comes before the session sees the Logon, which could otherwise reset another client's sequence numbers.
    private FixSession? Admit(Outbox outbox, Inbound first)
    {
        var logon = Fix44.Parse(first.Text);
        if (
            logon.Header.Text(Tags.MsgType) != MsgType.LOGON
            || logon.Header.Text(Tags.SenderCompID) is not { Length: > 0 } client
        )
        {
            return null;
        }

        if ((Objection(logon, first.Envelope, client) ?? MakeRoom(client)) is { } objection)
        {
            options.Say($"A FIX logon by {SafeText.Quote(client)} was refused. {objection}");
            outbox.Send(new FixMessage(MsgType.LOGOUT).Set(Tags.Text, objection), client);
            return null;
        }

        var session = Find(client)!;
        session.Connect(outbox);
        return session;
    }

    private string? Objection(Message logon, Envelope? envelope, string client) =>
        logon.Header.Text(Tags.BeginString) != Fix44.BeginString ? $"BeginString must be {Fix44.BeginString}."
        : logon.Header.Text(Tags.TargetCompID) != CompId ? $"TargetCompID must be {CompId}."
        : !IsCompId(client) ? $"SenderCompID must be {OrderIds.Rule}, in ASCII."
        : envelope is null ? "The Logon is not valid FIX 4.4. It needs MsgSeqNum, SendingTime, EncryptMethod and HeartBtInt."
        : (Fix44.Now - envelope.SentAt).Duration() > Fix44.LongestDelay
            ? "SendingTime must be the real time in UTC, not the venue's."
        : !HasPassword(logon, client) ? "SenderCompID or Password is wrong."
        : isStopping ? "The venue is stopping."
        : null;

    private bool HasPassword(Message logon, string client) =>
        options.Passwords is not { } passwords
        || (
            Secrets.AreEqual(logon.Text(Tags.Password) ?? "", passwords.GetValueOrDefault(client, ""))
            && passwords.ContainsKey(client)
        );

    // Gives the client a session that is free, or says why not.
    private string? MakeRoom(string client)
    {
        if (!known.TryGetValue(client, out var session))
        {
            if (known.Count == FixLimits.Clients)
            {
                return "The journal takes no more clients.";
            }

            known.Add(client, session = WhenNeeded(new FixSequence(client, ++lastRun, 1, 1)));
        }

        // A client that reconnects at once may be here before the news that it left.
        connected.Where(earlier => earlier.Session == session.Value && earlier.HasHungUp()).ToList().ForEach(Drop);
        return session.Value.IsConnected ? "This SenderCompID is logged on already." : null;
    }
}
