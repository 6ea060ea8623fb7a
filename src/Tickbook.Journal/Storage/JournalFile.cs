using Microsoft.Data.Sqlite;

namespace Tickbook.Journal;

/// <summary>The venue's own counts and times.</summary>
/// <param name="Time">The time of the snapshot.</param>
/// <param name="ShownUntil">No client was shown a later time than this.</param>
/// <param name="IsRealTime">Whether the clock is the real one: never set, and never moved.</param>
/// <param name="LastEvent">The number of the latest event.</param>
/// <param name="LastOrder">The number of the latest order.</param>
/// <param name="OpenOrders">How many orders are open.</param>
internal sealed record VenueRow(
    DateTimeOffset Time,
    DateTimeOffset ShownUntil,
    bool IsRealTime,
    long LastEvent,
    long LastOrder,
    long OpenOrders
);

/// <summary>An open journal. It is always inside a transaction of the venue's thread, or between two.</summary>
internal sealed class JournalFile : IDisposable
{
    private const long CheckedBeforeStart = 64 * 1024 * 1024;
    private const int PageBytes = 4096;

    private readonly JournalFolder folder;
    private readonly Database database;
    private long commits;
    private int committedChanges;

    public JournalFile(string dataFolder, long? mostBytes)
    {
        folder = new JournalFolder(dataFolder);
        try
        {
            folder.CreateIfMissing();
            History = new History(folder.JournalPath);
            (commits, Saved) = History.Read(Inspect);
            History.Announce(Saved?.LastEvent ?? 0);
            database = new Database(folder.JournalPath, SqliteOpenMode.ReadWrite);
            database.Execute(
                $"""
                PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -32768; PRAGMA temp_store = MEMORY;
                PRAGMA wal_autocheckpoint = 4096; PRAGMA journal_size_limit = {8192 * PageBytes};
                PRAGMA max_page_count = {mostBytes / PageBytes ?? uint.MaxValue - 1};
                """
            );
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Path => folder.JournalPath;

    /// <summary>For the venue's thread only.</summary>
    public Database Tables => database;

    /// <summary>What is committed, for any thread.</summary>
    public History History { get; }

    /// <summary>As of the last commit; null in a new journal.</summary>
    public VenueRow? Saved { get; private set; }

    /// <summary>A large journal is searched for damage while the venue runs, so that a restart stays short.</summary>
    public bool IsUnchecked { get; private set; }

    public long Commits => Volatile.Read(ref commits);

    public bool HasChanges => database.Changes != committedChanges;

    public void Begin() => database["BEGIN"].Run();

    /// <summary>Ends a transaction that wrote nothing.</summary>
    public void End() => database["COMMIT"].Run();

    /// <summary>Returns once the transaction is on disk.</summary>
    public void Commit(VenueRow venue)
    {
        database["REPLACE INTO venue VALUES (1, ?, ?, ?, ?, ?, ?, ?, ?)"]
            .With(commits + 1)
            .With(venue.Time.UtcTicks)
            .With(venue.ShownUntil.UtcTicks)
            .With(venue.IsRealTime ? 1 : 0)
            .With(venue.LastEvent)
            .With(venue.LastOrder)
            .With(venue.OpenOrders)
            .WithChecksum()
            .Run();
        End();
        (Saved, committedChanges) = (venue, database.Changes);
        folder.NoteCommits(Interlocked.Increment(ref commits));
        History.Announce(venue.LastEvent);
    }

    public void Dispose()
    {
        // The writer closes last, and so folds the write-ahead log into the file.
        History?.Dispose();
        database?.Dispose();
        folder.Dispose();
    }

    private (long Commits, VenueRow? Venue) Inspect(Database reader)
    {
        Inspection.CheckFormat(reader);
        IsUnchecked = new FileInfo(Path).Length > CheckedBeforeStart;
        if (!IsUnchecked)
        {
            Inspection.CheckPages(Path, CancellationToken.None);
        }

        var found = reader["SELECT commits, time, shown_until, real_time, last_event, last_order, open_orders, seal FROM venue"]
            .Read(row =>
                row.Verified(
                    (row.Count(), new VenueRow(row.Time(), row.Time(), row.Count() == 1, row.Count(), row.Count(), row.Count()))
                )
            )
            .SingleOrDefault();
        folder.CheckCommits(found.Item1);
        return found;
    }
}
