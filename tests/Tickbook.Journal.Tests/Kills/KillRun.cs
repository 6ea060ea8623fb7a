using System.Text.Json;
using Tickbook.Venue;

namespace Tickbook.Journal.Tests;

/// <summary>What a <see cref="KillRun"/> found in the journal at its end.</summary>
internal sealed record KillResult(int Orders, int Trades, int SpreadFills, int Triggers);

/// <summary>
/// Kills the real process under load, at moments that follow from a seed, and then checks all that the clients were told.
/// The tests and the benchmark <c>kills</c> both run it.
/// </summary>
internal sealed class KillRun(int seed)
{
    private const string EventKeys = "event id expiry side price quantity leaves contra_id code trade_id";

    private readonly Random random = new(seed);
    private readonly PatientClient[] clients = [new("A", seed + 1), new("B", seed + 2)];
    private readonly CarefulHttpClient http = new();

    public async Task<KillResult> Run(int kills)
    {
        using var folder = new ScratchFolder();
        for (var kill = 0; kill < kills; kill++)
        {
            await LoadAndKill(folder.Root);
        }

        using var server = await ServerProcess.Start(folder.Root);
        await Task.WhenAll(clients.Select(client => client.CatchUp(server.Fix)));
        await server.Http.Order("end", "buy", 1, 0);
        var events = await (await server.Http.Events("after=0")).TakeWhile(e => e.Show("id") != "end").ToListAsync();
        var byKind = events.ToLookup(e => e.Show("event"));
        var accepted = byKind["accepted"].Select(e => e.Show("id")).ToList();
        var trades = byKind["trade"].ToList();

        Assert.Equal(Enumerable.Range(1, events.Count), events.Select(e => e.GetProperty("seq").GetInt32()));
        Assert.Distinct(accepted);
        Assert.Equal(
            Rematched(byKind["accepted"]),
            events.Where(e => e.Show("event") != "rejected").Select(e => e.Show(EventKeys))
        );
        Assert.Subset(trades.Select(trade => trade.ToString()).ToHashSet(), http.TradesShown);
        Assert.True(trades.Count > 10 * kills && http.Acknowledged.Count >= kills, "The load was too light to show anything.");
        Assert.All(clients, client => AssertWasToldAllOnce(client, accepted, trades));
        await AssertHttpOrdersAreKept(server.Http, [.. trades, .. byKind["strategy"]]);
        return new KillResult(accepted.Count, trades.Count, byKind["strategy"].Count(), byKind["triggered"].Count());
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

    private static NewOrder FixOrder(JsonElement accepted) =>
        new(
            CarefulHttpClient.Time,
            accepted.Show("id"),
            CarefulHttpClient.Option,
            accepted.Show("side") == "buy" ? Side.Buy : Side.Sell,
            accepted.GetProperty("price").GetDecimal(),
            accepted.GetProperty("quantity").GetInt64()
        );

    private static string Shown(VenueEvent happened)
    {
        var row = EventRow.Of(happened);
        object?[] values =
        [
            row.Event, row.Id, row.Series?.ExpiryText, row.Side?.Name(), row.Price, row.Quantity, row.Leaves, row.ContraId,
            row.Code, row.TradeId,
        ];
        return string.Join(' ', values.Select(value => value ?? "-"));
    }

    // What a venue that was never killed makes of the same orders. It differs if a restart lost an order's rest, its place in a
    // queue, its stop or its self-match ID.
    private List<string> Rematched(IEnumerable<JsonElement> accepted)
    {
        var twin = new TradingVenue(Rulebook.Bundled);
        var orders = accepted.Select(e => http.Sent.GetValueOrDefault(e.Show("id")) ?? FixOrder(e));
        return [.. orders.SelectMany(twin.Execute).Select(Shown)];
    }

    private async Task AssertHttpOrdersAreKept(Api api, List<JsonElement> fills)
    {
        var quantities = fills
            .SelectMany(fill => new[] { (Order: fill.Show("id expiry"), fill), (Order: fill.Show("contra_id expiry"), fill) })
            .ToLookup(side => side.Order, side => side.fill.GetProperty("quantity").GetInt64());
        foreach (var (id, answer) in http.Acknowledged)
        {
            var now = (await api.Get($"api/orders/{id}")).Json;
            Assert.Equal(answer.Show("number side expiry stop smp"), now.Show("number side expiry stop smp"));
            Assert.Equal(quantities[now.Show("id expiry")].Sum(), now.GetProperty("filled").GetInt64());

            // Only a trigger changes an order's price here, and only self-match prevention its quantity.
            if (http.Sent[id] is { StopPrice: null, SelfMatchId: null })
            {
                Assert.Equal(answer.Show("price quantity"), now.Show("price quantity"));
            }
        }
    }

    private async Task LoadAndKill(string folder)
    {
        // The kill comes after so many answers over FIX and over HTTP, and so many microseconds more.
        var overFix = new Countdown(random.Next(1, 500));
        var overHttp = new Countdown(random.Next(10, 40));
        var delay = TimeSpan.FromMicroseconds(random.Next(3000));
        using var server = await ServerProcess.Start(folder);
        List<Task> load = [http.Trade(server.Http, new Random(random.Next()), overHttp.Count)];

        // FIX is so much quicker that it joins only for the last few answers over HTTP. That keeps the journal small.
        await Task.WhenAny(overHttp.NearlyDone, load[0]);
        load.AddRange(clients.Select(client => Task.Run(() => client.Trade(server.Fix, overFix.Count))));
        await Task.WhenAny([Task.WhenAll(overFix.Done, overHttp.Done), .. load]).WaitAsync(Patience.Limit);
        var start = TimeProvider.System.GetTimestamp();
        SpinWait.SpinUntil(() => TimeProvider.System.GetElapsedTime(start) >= delay);
        if (load.Find(task => task.IsCompleted) is { } ended)
        {
            server.Signal("TERM");
            Assert.Fail($"The load ended before the kill: {ended.Exception}\n{await server.Ended()}");
        }

        server.Kill();
        await Task.WhenAll(load);
    }

    private sealed class Countdown(int left)
    {
        private readonly TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly TaskCompletionSource nearlyDone = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task NearlyDone => nearlyDone.Task;

        public Task Done => done.Task;

        public void Count()
        {
            var now = Interlocked.Decrement(ref left);
            if (now == 3)
            {
                nearlyDone.SetResult();
            }

            if (now == 0)
            {
                done.SetResult();
            }
        }
    }
}
