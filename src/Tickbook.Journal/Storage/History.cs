using Microsoft.Data.Sqlite;

namespace Tickbook.Journal;

/// <summary>Reads what is committed, on the caller's thread, so that no reader holds up the venue.</summary>
internal sealed class History(string path) : IDisposable
{
    private readonly Database database = new(path, SqliteOpenMode.ReadOnly);
    private readonly Lock reading = new();
    private volatile Mark latest = new(0);
    private bool isClosed;

    public long LastEvent => latest.Event;

    public T Read<T>(Func<Database, T> read)
    {
        lock (reading)
        {
            return isClosed ? throw new VenueStoppedException() : read(database);
        }
    }

    /// <summary>The first batch of a FIX session's sent messages that reaches a sequence number.</summary>
    public (long Last, byte[] Messages)? Sent(long run, long from) => Read(tables => new FixTable(tables).Sent(run, from));

    /// <summary>Ends once there is an event after this one.</summary>
    public Task After(long seq) => latest is var mark && mark.Event > seq ? Task.CompletedTask : mark.Passed.Task;

    public void Announce(long lastEvent)
    {
        if (latest is var passed && lastEvent > passed.Event)
        {
            latest = new Mark(lastEvent);
            passed.Passed.SetResult();
        }
    }

    public void Dispose()
    {
        lock (reading)
        {
            isClosed = true;
            database.Dispose();
        }
    }

    private sealed record Mark(long Event)
    {
        public TaskCompletionSource Passed { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
