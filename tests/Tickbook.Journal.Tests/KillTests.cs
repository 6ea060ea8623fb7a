using System.Text.Json;
using Tickbook.Venue;

namespace Tickbook.Journal.Tests;

/// <summary>Kills the real process under load, at moments that follow from a seed. TICKBOOK_KILLS asks for more kills.</summary>
public sealed class KillTests
{
    private const int Seed = 20190520;

    private readonly Random random = new(Seed);
    private readonly PatientClient[] clients = [new("A", Seed + 1), new("B", Seed + 2)];
    private readonly Dictionary<string, JsonElement> acknowledged = [];
    private readonly HashSet<string> tradesShown = [];
    private (string Id, string Body)? inDoubt;
    private DateTimeOffset latestShown;

    [Fact]
    public async Task Every_acknowledged_order_and_fill_is_there_once_after_twenty_kills()
    {
        await using var venue = new TestVenue();
        var kills = int.TryParse(Environment.GetEnvironmentVariable("TICKBOOK_KILLS"), out var asked) ? asked : 20;
        for (var kill = 0; kill < kills; kill++)
        {
            await LoadAndKill(venue.Options.DataFolder);
        }

        await venue.Restart();
        await Task.WhenAll(clients.Select(client => client.CatchUp(venue.Server.Fix)));
        await venue.Http.Order("end", "buy", 1, 0);
        var events = await (await venue.Http.Events("after=0")).TakeWhile(e => e.Show("id") != "end").ToListAsync();
        var accepted = events.Where(e => e.Show("event") == "accepted").ToDictionary(e => e.Show("id"));
        var trades = events.Where(e => e.Show("event") == "trade").ToList();

        Assert.Equal(Enumerable.Range(1, events.Count), events.Select(e => e.GetProperty("seq").GetInt32()));
        Assert.Equal(Rematched(accepted.Values), trades.Select(trade => trade.Show("id contra_id price quantity")));
        Assert.Subset(trades.Select(trade => trade.ToString()).ToHashSet(), tradesShown);
        Assert.True(trades.Count > 10 * kills && acknowledged.Count >= kills, "The load was too light to show anything.");
        Assert.All(clients, client => AssertWasToldAllOnce(client, accepted.Keys, trades));
        foreach (var (id, answer) in acknowledged)
        {
            var now = (await venue.Http.Get($"api/orders/{id}")).Json;
            Assert.Equal(answer.Show("number side price quantity"), now.Show("number side price quantity"));
            Assert.Equal(
                FillsOf(id, trades).Sum(trade => trade.GetProperty("quantity").GetInt64()),
                now.GetProperty("filled").GetInt64()
            );
        }
    }

    private static IEnumerable<JsonElement> FillsOf(string id, List<JsonElement> trades) =>
        trades.Where(trade => trade.GetProperty("id").ValueEquals(id) || trade.GetProperty("contra_id").ValueEquals(id));

    // What a venue that was never killed makes of the same orders. It differs if a restart lost a rest or a place in a queue.
    private static List<string> Rematched(IEnumerable<JsonElement> orders)
    {
        var (twin, series) = (new TradingVenue(Rulebook.Bundled), new Series("ASM", new Expiry(2019, 6), 170, PutCall.Call));
        return
        [
            .. orders
                .SelectMany(order =>
                    twin.Execute(
                        new NewOrder(
                            TestVenue.Monday,
                            order.Show("id"),
                            series,
                            order.Show("side") == "buy" ? Side.Buy : Side.Sell,
                            order.GetProperty("price").GetDecimal(),
                            order.GetProperty("quantity").GetInt64()
                        )
                    )
                )
                .OfType<Traded>()
                .Select(trade => $"{trade.Order.Id} {trade.Contra.Id} {trade.Price} {trade.Quantity}"),
        ];
    }

    private static void AssertWasToldAllOnce(PatientClient client, IEnumerable<string> accepted, List<JsonElement> trades)
    {
        var ids = Enumerable.Range(1, client.Orders).Select(number => $"{client.Name}/{number}").ToList();
        var fills = trades.SelectMany(trade =>
            new[] { trade.Show("id seq price quantity"), trade.Show("contra_id seq price quantity") }
        );

        Assert.Equal(ids, accepted.Where(IsOwn));
        Assert.Equal(
            ids,
            client.Reports.Where(report => report[150] != "F").Select(report => $"{client.Name}/{report.Is("8|150=0")[11]}")
        );
        Assert.Equal(
            fills.Where(IsOwn),
            client
                .Reports.Where(report => report[150] == "F")
                .Select(report => $"{client.Name}/{report[11]} {report[527]} {report[31]} {report[32]}")
        );

        bool IsOwn(string id) => id.StartsWith($"{client.Name}/", StringComparison.Ordinal);
    }

    private async Task LoadAndKill(string folder)
    {
        // The kill comes after so many answers over each way in, and so many microseconds more.
        var (fix, http, delay) = (new Countdown(random.Next(1, 500)), new Countdown(random.Next(1, 8)), random.Next(3000));
        using var server = await ServerProcess.Start(folder);
        List<Task> load = [TradeOverHttp(server.Http, new Random(random.Next()), http.Count)];

        // A process's first answer over HTTP takes as long as thousands over FIX, which would only lengthen the test.
        await Task.WhenAny(http.Begun, load[0]);
        load.AddRange(clients.Select(client => Task.Run(() => client.Trade(server.Fix, fix.Count))));
        await Task.WhenAny([Task.WhenAll(fix.Done, http.Done), .. load]).WaitAsync(Patience.Limit);
        var start = TimeProvider.System.GetTimestamp();
        SpinWait.SpinUntil(() => TimeProvider.System.GetElapsedTime(start).TotalMicroseconds >= delay);
        if (load.Find(task => task.IsCompleted) is { } ended)
        {
            server.Signal("TERM");
            Assert.Fail($"The load ended before the kill: {ended.Exception}\n{await server.Ended()}");
        }

        server.Kill();
        await Task.WhenAll(load);
    }

    private async Task TradeOverHttp(Api api, Random orders, Action onAnswer)
    {
        try
        {
            while (true)
            {
                // An order whose answer the last kill swallowed is sent again, as a careful client would.
                var (isRetry, id) = (inDoubt is not null, inDoubt?.Id ?? $"h{acknowledged.Count}");
                inDoubt ??= (
                    id,
                    Api.Body(id, orders.Next(2) == 0 ? "buy" : "sell", orders.Next(490, 500) / 100m, orders.Next(1, 20))
                );
                var reply = await api.Post("api/orders", inDoubt.Value.Body);
                Assert.True(reply.Status == 201 || (isRetry && reply.Status == 200), reply.Text);
                (acknowledged[id], inDoubt) = (reply.Json, null);
                onAnswer();
                await (orders.Next(3) == 0 ? Look(api) : Task.CompletedTask);
            }
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException or System.Net.Sockets.SocketException)
        {
            // The venue was killed.
        }
    }

    private async Task Look(Api api)
    {
        var time = (await api.Get("api/clock")).Json.GetProperty("time").GetDateTimeOffset();
        Assert.True(time >= latestShown, $"The clock went back from {latestShown:O} to {time:O}.");
        latestShown = time;
        var page = (await api.Get("api/trades?order=desc&limit=20")).Json;
        tradesShown.UnionWith(page.GetProperty("trades").EnumerateArray().Select(trade => trade.ToString()));
    }

    private sealed class Countdown(int left)
    {
        private readonly TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly TaskCompletionSource begun = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task Begun => begun.Task;

        public Task Done => done.Task;

        public void Count()
        {
            begun.TrySetResult();
            if (Interlocked.Decrement(ref left) == 0)
            {
                done.SetResult();
            }
        }
    }
}
