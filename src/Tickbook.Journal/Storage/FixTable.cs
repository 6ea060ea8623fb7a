namespace Tickbook.Journal;

/// <summary>
/// A FIX session's sequence numbers. Each reset of them begins a new <paramref name="Run"/>, unique among all sessions.
/// </summary>
internal readonly record struct FixSequence(string Client, long Run, long NextIn, long NextOut);

/// <summary>FIX sessions, and what was sent in them: a row for each commit, by the sequence number of its last message.</summary>
internal sealed class FixTable(Database tables)
{
    public void Save(FixSequence session) =>
        tables["REPLACE INTO fix_sessions VALUES (?, ?, ?, ?, ?)"]
            .With(session.Client)
            .With(session.Run)
            .With(session.NextIn)
            .With(session.NextOut)
            .WithChecksum()
            .Run();

    public IEnumerable<FixSequence> Sessions() =>
        tables["SELECT * FROM fix_sessions"]
            .Read(row => row.Verified(new FixSequence(row.Text()!, row.Count(), row.Count(), row.Count())));

    public void AddSent(long run, long last, ReadOnlySpan<byte> messages) =>
        tables["INSERT OR FAIL INTO fix_sent VALUES (?, ?, ?, ?)"].With(run).With(last).WithBlob(messages).WithChecksum().Run();

    /// <summary>The first row that reaches a sequence number.</summary>
    public (long Last, byte[] Messages)? Sent(long run, long from) =>
        tables["SELECT * FROM fix_sent WHERE run = ? AND last >= ? ORDER BY last LIMIT 1"]
            .With(run)
            .With(from)
            .Read(row =>
            {
                row.Count();
                return row.Verified<(long, byte[])?>((row.Count(), row.Blob().ToArray()));
            })
            .FirstOrDefault();
}
