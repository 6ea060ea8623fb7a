using System.Net.Sockets;
using System.Text.Json;
using Tickbook.Venue;

namespace Tickbook.Journal.Tests;

/// <summary>
/// An HTTP client that sends an order again if a kill swallowed its answer, and remembers all that it was told.
/// </summary>
internal sealed class CarefulHttpClient
{
    public static readonly DateTimeOffset Time = new(2019, 5, 20, 10, 0, 0, TimeSpan.FromHours(2));
    public static readonly Series Option = new("ASM", new Expiry(2019, 6), 170, PutCall.Call);

    private NewOrder? inDoubt;
    private DateTimeOffset latestShown;

    public Dictionary<string, NewOrder> Sent { get; } = [];

    public Dictionary<string, JsonElement> Acknowledged { get; } = [];

    public HashSet<string> TradesShown { get; } = [];

    /// <summary>Enters orders until the connection breaks: options as the FIX clients do, and futures of every kind.</summary>
    public async Task Trade(Api api, Random random, Action onAnswer)
    {
        try
        {
            while (true)
            {
                var isRetry = inDoubt is not null;
                var order = inDoubt ??= NextOrder(random, $"h{Sent.Count}");
                Sent[order.Id] = order;
                var reply = await api.Post("api/orders", BodyOf(order));
                inDoubt = null;
                if (reply.Status != 422 || reply.Json.Show("codes") != VenueCodes.StopPriceInvalid)
                {
                    Assert.True(reply.Status == 201 || (isRetry && reply.Status == 200), reply.Text);
                    Acknowledged[order.Id] = reply.Json;
                }

                onAnswer();
                await (random.Next(3) == 0 ? Look(api) : Task.CompletedTask);
            }
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException or SocketException)
        {
            // The venue was killed.
        }
    }

    private static NewOrder NextOrder(Random random, string id) =>
        random.Next(4) == 0
            ? new NewOrder(Time, id, Option, (Side)random.Next(2), random.Next(490, 500) / 100m, random.Next(1, 20))
            : FuturesOrders.Next(random, Time, id);

    private static string BodyOf(NewOrder order) =>
        JsonSerializer.Serialize(
            new
            {
                id = order.Id,
                product = order.Series.Product,
                expiry = order.Series.ExpiryText,
                strike = order.Series.Strike,
                put_call = order.Series.PutCall?.Letter(),
                side = order.Side.Name(),
                price = order.Price,
                quantity = order.Quantity,
                stop = order.StopPrice,
                type = order.IsOneCancelsOther ? "oco" : null,
                smp = order.SelfMatchId,
                smp_mode = order.SelfMatchMode?.Name(),
            }
        );

    private async Task Look(Api api)
    {
        var time = (await api.Get("api/clock")).Json.GetProperty("time").GetDateTimeOffset();
        Assert.True(time >= latestShown, $"The clock went back from {latestShown:O} to {time:O}.");
        latestShown = time;
        var page = (await api.Get("api/trades?order=desc&limit=20")).Json;
        TradesShown.UnionWith(page.GetProperty("trades").EnumerateArray().Select(trade => trade.ToString()));
    }
}
