using System.Net.Http.Json;
using System.Text.Json;

namespace Tickbook.Server.Tests;

public sealed class DemoFlowTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Fact]
    public async Task Every_book_trades_at_once_on_a_real_Sunday_night()
    {
        using var folder = new ScratchFolder();
        var options = new ServerOptions(folder.Root)
        {
            Demo = true,
            RealTime = new SundayNight(),
        };
        await using var server = await TickbookServer.Start(options);
        using var client = new HttpClient { BaseAddress = server.Http };
        using var patience = new CancellationTokenSource(Patience);
        List<JsonElement> books = [];
        while (books.Count == 0)
        {
            var answer = await client.GetFromJsonAsync<JsonElement>("api/books", patience.Token);
            books.AddRange(answer.GetProperty("books").EnumerateArray());
        }

        // A book with a spread brings its far month and the spread itself.
        Assert.Equal(DemoBook.All.Sum(book => book.Spread is null ? 1 : 3), books.Count);
        Assert.All(books, book => Assert.Equal(JsonValueKind.Number, book.GetProperty("last").ValueKind));
    }

    [Fact]
    public async Task A_clock_at_which_nothing_trades_is_pointed_out()
    {
        using var folder = new ScratchFolder();
        var said = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var sunday = new SundayNight().GetUtcNow();
        var options = new ServerOptions(folder.Root)
        {
            Demo = true,
            Clock = sunday,
            Say = line => said.TrySetResult(line),
        };
        await using var server = await TickbookServer.Start(options);
        Assert.Contains("do not trade at this time", await said.Task.WaitAsync(Patience), StringComparison.Ordinal);
    }

    private sealed class SundayNight : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2026, 12, 27, 2, 0, 0, TimeSpan.Zero);
    }
}
