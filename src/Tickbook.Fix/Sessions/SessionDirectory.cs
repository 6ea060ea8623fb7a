namespace Tickbook.Fix;

/// <summary>The session of every client that has ever logged on. Only the venue's thread uses it.</summary>
internal sealed class SessionDirectory : IDisposable
{
    private readonly FixTable table;
    private readonly FixLog log;
    private readonly Dictionary<string, SessionStore> stores = [];

    // A session holds an instance of QuickFIX/n, so it is made only when it is first used.
    private readonly Dictionary<string, FixSession> sessions = [];
    private readonly HashSet<SessionStore> unsaved = [];
    private long lastRun;

    public SessionDirectory(FixTable table, FixLog log)
    {
        this.table = table;
        this.log = log;
        foreach (var saved in table.Sessions())
        {
            stores.Add(saved.Client, new SessionStore(saved, NewRun));
            lastRun = Math.Max(lastRun, saved.Run);
        }
    }

    /// <summary>The clients whose orders are to be cancelled when they disconnect.</summary>
    public IEnumerable<string> CancellingOnDisconnect => stores.Keys.Where(client => stores[client].CancelsOnDisconnect);

    /// <summary>The session of a client that has ever logged on. Its changes are saved with the next commit.</summary>
    public FixSession? Find(string? client)
    {
        if (client is null || !stores.TryGetValue(client, out var store))
        {
            return null;
        }

        unsaved.Add(store);
        if (!sessions.TryGetValue(client, out var session))
        {
            session = new FixSession(store, log);
            sessions.Add(client, session);
        }

        return session;
    }

    /// <summary>As <see cref="Find"/>, but it starts a session for a new client. Null if there are too many already.</summary>
    public FixSession? FindOrAdd(string client)
    {
        if (!stores.ContainsKey(client) && stores.Count < FixLimits.Clients)
        {
            stores.Add(client, new SessionStore(new FixSequence(client, NewRun(), 1, 1), NewRun));
        }

        return Find(client);
    }

    /// <summary>
    /// Follows a reset of the venue. Each client may go on with its numbers, or start at 1 with its next Logon.
    /// </summary>
    public void ForgetSent()
    {
        foreach (var store in stores.Values)
        {
            store.ForgetSent();
            store.MayStartAtOne = true;
            unsaved.Add(store);
        }
    }

    /// <summary>
    /// Writes the sessions that were found since the last commit, and these connected ones, into the transaction.
    /// </summary>
    public void Save(IEnumerable<FixSession> connected)
    {
        unsaved.UnionWith(connected.Select(session => session.Store));
        foreach (var store in unsaved)
        {
            store.Save(table);
        }

        unsaved.Clear();
    }

    public void Dispose()
    {
        foreach (var session in sessions.Values)
        {
            session.Dispose();
        }
    }

    private long NewRun() => ++lastRun;
}
