using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using static Tickbook.Testing.FixText;

namespace Tickbook.Server.Tests;

public sealed class LogTests
{
    private const string Token = "0123456789abcdef";

    private static readonly ServerOptions Secrets = new("unused")
    {
        Token = Token,
        FixPasswords = new Dictionary<string, string> { ["A"] = "open sesame" },
        RealTime = new FakeTimeProvider(new DateTimeOffset(2024, 2, 5, 12, 0, 0, TimeSpan.Zero)),
    };

    [Theory]
    [InlineData("one\r\n2024-02-05T12:00:00.000Z info forged", @"one\r\n2024-02-05T12:00:00.000Z info forged")]
    [InlineData("\u001b[2J\u0085\u2028", @"\u001b[2J\u0085\u2028")]
    [InlineData($"58=my token is {Token}, or open sesame", "58=my token is ***, or ***")]
    public void An_entry_is_one_line_without_secrets(string text, string shown)
    {
        List<string> lines = [];
        using (var log = new LineLog(lines.Add, LogLevel.Information, Secrets))
        {
            Write(log, LogLevel.Debug, "below the level");
            Write(log, LogLevel.Warning, text);
        }

        Assert.Equal([$"2024-02-05T12:00:00.000Z warning Test: {shown}"], lines);
    }

    [Fact]
    public async Task An_output_that_is_not_read_holds_nobody_up_and_the_lost_lines_are_counted()
    {
        using var lines = new BlockingCollection<string>(boundedCapacity: 1);
        using var log = new LineLog(lines.Add, LogLevel.Information, Secrets);
        const int Written = Bounds.LogLines + 100;
        for (var i = 0; i < Written; i++)
        {
            Write(log, LogLevel.Information, "text");
        }

        var (kept, note) = await Task.Run(
            () => lines.GetConsumingEnumerable().Index().First(line => line.Item.Contains("left out"))
        )
            .WaitAsync(Patience.Limit);
        Assert.Contains($": {Written - kept} lines were left out", note);
    }

    [UnixFact]
    public async Task The_programs_log_file_has_sessions_messages_and_refused_requests_but_no_secret()
    {
        using var scratch = new ScratchFolder();
        var passwords = scratch.Write("passwords.csv", "comp_id,password\nA,abc\n");
        string[] options = ["--log", scratch.PathOf("log.txt"), "--fix-passwords", passwords];
        using var server = await ServerProcess.Start(scratch.PathOf("data"), $"export TICKBOOK_TOKEN={Token}", options);
        await server.Http.Send("GET", $"api/clock?token={Token}", null, ("Authorization", "Bearer mistyped"));
        using (var client = await WireClient.Connect(server.Fix, "A"))
        {
            await client.Ask("A|98=0|108=30|554=abc", "A");
            await client.Ask(Order("first", 1, 5, 10, $"|58=one\ntwo {Token}"), "8|150=0");
            await client.Ask("5", "5");
        }

        server.Signal("TERM");
        var (_, error) = await server.Ended();
        var lines = await File.ReadAllLinesAsync(scratch.PathOf("log.txt"));

        Assert.All(lines, line => Assert.Matches(@"^\d{4}-\d\d-\d\dT[\d:.]{12}Z (debug|info|warning) Tickbook\.", line));
        Assert.Contains(lines, line => line.Contains("11=first", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains("info Tickbook.Fix.Sessions", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains("refused with 401", StringComparison.Ordinal));
        Assert.DoesNotMatch($"{Token}|abc|mistyped", string.Join('\n', [.. lines, error]));
    }

    private static void Write(LineLog log, LogLevel level, string text) =>
        log.CreateLogger("Test").Log(level, default, text, null, (state, _) => state);
}
