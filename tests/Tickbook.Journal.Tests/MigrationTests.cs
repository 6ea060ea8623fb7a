using System.Diagnostics.CodeAnalysis;
using Microsoft.Data.Sqlite;

namespace Tickbook.Journal.Tests;

/// <summary>A migration is one transaction: a journal has all of its old format, or all of the new one.</summary>
[SuppressMessage("Design", "CA1001", Justification = "xunit disposes the venue through IAsyncLifetime.")]
public sealed class MigrationTests : IAsyncLifetime
{
    private readonly TestVenue venue = new();

    public Task InitializeAsync()
    {
        KeptJournalTests.CopyInto(venue, "format-1.db");
        return Task.CompletedTask;
    }

    public async Task DisposeAsync() => await venue.DisposeAsync();

    [Fact]
    public async Task A_kill_in_the_middle_leaves_format_1_and_the_next_start_migrates_it()
    {
        // The venue's row is the last thing that the migration's transaction writes. This trigger keeps it there until the kill.
        var before = Contents();
        Execute(
            """
            CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n;
            CREATE TABLE ballast (bytes BLOB);
            CREATE TRIGGER stall BEFORE INSERT ON venue
            BEGIN INSERT INTO ballast VALUES (zeroblob(40000000)); SELECT * FROM endless; END;
            """
        );
        using (var process = ServerProcess.Launch(venue.Options.DataFolder))
        {
            // The ballast is larger than SQLite's cache, so pages of the unfinished transaction reach the write-ahead log.
            var hasSpilled = SpinWait.SpinUntil(() => LengthOf(venue.JournalPath + "-wal") > 1_000_000, Patience.Limit);
            process.Kill();
            await process.WaitForExitAsync();
            Assert.True(hasSpilled);
        }

        Execute("DROP TRIGGER stall; DROP VIEW endless; DROP TABLE ballast;");
        Assert.Equal(before, Contents());
        await AssertOpensWhole();
    }

    [Fact]
    public async Task A_write_ahead_log_that_ends_anywhere_in_the_migration_gives_format_1()
    {
        var before = Contents();
        var database = await File.ReadAllBytesAsync(venue.JournalPath);
        using (await ServerProcess.Start(venue.Options.DataFolder)) { }

        // The log has a header of 32 bytes, and each frame 24 bytes and a page. The last frame of a commit gives the file's size.
        const int Frame = 24 + 4096;
        var log = await File.ReadAllBytesAsync(venue.JournalPath + "-wal");
        var frames = 1 + Enumerable
            .Range(0, log.Length / Frame)
            .First(frame => BitConverter.ToInt32(log, 32 + (frame * Frame) + 4) != 0);
        for (var length = 32 + (frames * Frame) - 1; length > 0; length -= Frame / 2)
        {
            Directory.Delete(venue.Options.DataFolder, recursive: true);
            Directory.CreateDirectory(venue.Options.DataFolder);
            await File.WriteAllBytesAsync(venue.JournalPath, database);
            await File.WriteAllBytesAsync(venue.JournalPath + "-wal", log[..length]);
            Assert.Equal(before, Contents());
        }

        Assert.InRange(frames, 2, 20);
        await AssertOpensWhole();
    }

    [Fact]
    public async Task A_damaged_journal_of_format_1_is_not_migrated()
    {
        Execute("UPDATE orders SET quantity = 11 WHERE id = 'second'");
        var before = await File.ReadAllBytesAsync(venue.JournalPath);

        Assert.Contains("fails its checksum", (await Assert.ThrowsAsync<JournalException>(() => venue.Restart())).Message);
        Assert.Equal(before, await File.ReadAllBytesAsync(venue.JournalPath));
    }

    private static long LengthOf(string path) => new FileInfo(path) is { Exists: true } file ? file.Length : 0;

    private async Task AssertOpensWhole()
    {
        await venue.Restart(options => options with { Clock = null });

        Assert.Equal(["A/a1", "block", "first", "second"], (await venue.Http.Get("api/orders")).Rows("orders", "id").Order());
        Assert.Contains(venue.Said, line => line.Contains("migrated from format 1 to 2", StringComparison.Ordinal));
        Assert.Equal("2", Contents()[0]);
    }

    private void Execute(string sql)
    {
        using var database = new Database(venue.JournalPath, SqliteOpenMode.ReadWrite);
        database.Execute(sql);
    }

    /// <summary>The format, the tables' definitions and the checksums of the rows.</summary>
    private List<string?> Contents()
    {
        using var database = new Database(venue.JournalPath, SqliteOpenMode.ReadWrite);
        string[] queries =
            ["PRAGMA user_version", "SELECT sql FROM sqlite_schema", "SELECT seal FROM orders", "SELECT seal FROM venue"];
        return [.. queries.SelectMany(query => database.Query(query, row => row.Text()))];
    }
}
