namespace Tickbook.Server;

/// <summary>
/// A FIX session's sequence numbers. Each reset of them begins a new <paramref name="Run"/>, unique among all sessions.
/// </summary>
internal readonly record struct FixSequence(string Client, long Run, long NextIn, long NextOut);

/// <summary>FIX sessions, and what was sent in them: a row for each commit, by the sequence number of its last message.</summary>
internal static class FixTable
{
    public static void Save(this Database tables, FixSequence session) =>
        tables["REPLACE INTO fix_sessions VALUES (?, ?, ?, ?, ?)"]
            .With(session.Client)
            .With(session.Run)
            .With(session.NextIn)
            .With(session.NextOut)
            .Sealed()
            .Run();

    public static IEnumerable<FixSequence> FixSessions(this Database tables) =>
        tables["SELECT * FROM fix_sessions"]
            .Read(row => row.Sealed(new FixSequence(row.Text()!, row.Count(), row.Count(), row.Count())));

    public static void AddSent(this Database tables, long run, long last, ReadOnlySpan<byte> messages) =>
        tables["INSERT OR FAIL INTO fix_sent VALUES (?, ?, ?, ?)"].With(run).With(last).WithBlob(messages).Sealed().Run();

    /// <summary>The first row that reaches a sequence number.</summary>
    public static (long Last, byte[] Messages)? Sent(this Database tables, long run, long from) =>
        tables["SELECT * FROM fix_sent WHERE run = ? AND last >= ? ORDER BY last LIMIT 1"]
            .With(run)
            .With(from)
            .Read(row =>
            {
                row.Count();
                return row.Sealed<(long, byte[])?>((row.Count(), row.Blob().ToArray()));
            })
            .FirstOrDefault();
}
