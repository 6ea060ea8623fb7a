using Microsoft.Data.Sqlite;
using static Tickbook.Testing.FixText;

namespace Tickbook.Journal.Tests;

public sealed class FaultTests
{
    [Theory]
    [InlineData("PRAGMA user_version = 3", "A newer Tickbook wrote this journal: it has format 3, and this one reads up to 2.")]
    [InlineData("PRAGMA application_id = 7", "some other program's database")]
    [InlineData("UPDATE orders SET price = '4.01'", "a row fails its checksum")]
    [InlineData("UPDATE orders SET stop = '4.01'", "a row fails its checksum")]
    [InlineData("UPDATE orders SET side = 'bux'", "a row cannot be read")]
    [InlineData("UPDATE venue SET last_order = 0", "a row fails its checksum")]
    [InlineData("DELETE FROM orders", "it has 0 of 1 open orders")]
    [InlineData("DELETE FROM venue", "it has 0 of the")]
    [InlineData("DROP TABLE books", "The journal is damaged")]
    [InlineData("empty", "The journal is damaged")]
    [InlineData("half", "The journal is damaged")]
    [InlineData("text", "The journal is damaged")]
    [InlineData("page", "The journal is damaged")]
    public async Task A_damaged_or_newer_journal_is_refused_and_left_as_it_is(string damage, string message)
    {
        await using var venue = await TestVenue.Start();
        await venue.Http.Order("a", "buy", 4, 10);
        await venue.Stop();
        Damage(venue.JournalPath, damage);
        var before = await File.ReadAllBytesAsync(venue.JournalPath);

        Assert.Contains(message, (await Assert.ThrowsAsync<JournalException>(() => venue.Restart())).Message);
        Assert.Equal(before, await File.ReadAllBytesAsync(venue.JournalPath));
    }

    [Fact]
    public async Task Commits_that_were_lost_with_the_write_ahead_log_are_noticed()
    {
        await using var venue = new TestVenue();
        using (var server = await ServerProcess.Start(venue.Options.DataFolder))
        {
            await server.Http.Order("a", "buy", 4, 10);
        }

        File.Delete(venue.JournalPath + "-wal");

        Assert.Contains("damaged or was replaced", (await Assert.ThrowsAsync<JournalException>(() => venue.Restart())).Message);
        File.Delete(Path.ChangeExtension(venue.JournalPath, "lock"));
        await venue.Restart();
    }

    [Fact]
    public async Task A_full_disk_stops_the_venue_and_nothing_unsaved_was_acknowledged()
    {
        await using var venue = await TestVenue.Start(options => options with { JournalBytes = 100_000 });
        var acknowledged = 0;
        using (var client = await venue.LogOn("A"))
        {
            Task<FixText?> answer;
            do
            {
                await client.Send(Order($"o{acknowledged}", 1, 5, 1));
                answer = client.Receive();
            } while (await Task.WhenAny(answer, venue.Server.Failed) == answer && ++acknowledged < 10_000);

            Assert.Contains("The disk is full", (await Assert.ThrowsAsync<JournalException>(() => venue.Server.Failed)).Message);
            Assert.Equal(503, (await venue.Http.Get("health")).Status);
            Assert.Equal(503, (await venue.Http.Order("h", "buy", 5, 1)).Status);
            await venue.Restart();
            Assert.Null(await answer);
        }

        Assert.Equal([$"{acknowledged}"], (await venue.Http.Get($"api/book?{Api.Book}")).Rows("bids", "orders"));
        using var again = await WireClient.Connect(venue.Server.Fix, "A", nextSeq: acknowledged + 3);
        await again.Ask("A|98=0|108=30", $"A|34={acknowledged + 2}");
        await again.Expect($"2|7={acknowledged + 2}");
    }

    private static void Damage(string path, string how)
    {
        var bytes = File.ReadAllBytes(path);
        byte[]? changed = how switch
        {
            "empty" => [],
            "half" => bytes[..(bytes.Length / 2)],
            "text" => [.. Enumerable.Repeat((byte)'x', 5000)],
            "page" => [.. bytes[..8192], .. Enumerable.Repeat((byte)0xFF, 4096), .. bytes[12288..]],
            _ => null,
        };
        if (changed is null)
        {
            using var database = new Database(path, SqliteOpenMode.ReadWrite);
            database.Execute(how);
        }
        else
        {
            File.WriteAllBytes(path, changed);
        }
    }
}
