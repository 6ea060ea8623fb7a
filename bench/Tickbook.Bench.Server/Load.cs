using System.Diagnostics;
using System.Net;
using HdrHistogram;

namespace Tickbook.Bench.Server;

/// <summary>Several clients on one server, each on a thread of its own.</summary>
internal sealed class Load(IPEndPoint server) : IDisposable
{
    public const int MostClients = 4;

    private readonly Client[] clients =
    [
        .. Enumerable.Range(0, MostClients).Select(client => new Client(server, CompId(client))),
    ];

    public static string CompId(int client) => $"C{client}";

    /// <summary>Orders that rest, over a hundred levels a side. Each has one report, as with the echo.</summary>
    public static (char, string) Resting(long number) =>
        Order(number, 160, isBuy: number % 2 == 0, ticksAway: 1 + (number / 2 % 100));

    /// <summary>Orders at one price that take turns to buy and sell, so that each is also filled.</summary>
    public static (char, string) Trading(long number) => Order(number, 170, isBuy: number % 2 == 0, ticksAway: 0);

    /// <summary>
    /// Of every five commands, one rests, two trade, one replaces and one cancels. Each client keeps 1,000 orders resting.
    /// </summary>
    public static (char, string) Steady(long number) =>
        (number % 5, number >= 5000) switch
        {
            (0, _) => Resting(number),
            (3, true) => (
                'G',
                $"41={number - 3}|{Order(number, 160, isBuy: (number - 3) % 2 == 0, ticksAway: 1 + (number % 97)).Fields}"
            ),
            (4, true) => (
                'F',
                $"11={number}|41={(number < 10_000 ? number - 5004 : number - 5001)}|55=ASM|200=201906|201=1|202=160|"
                    + $"54={(number % 2 == 0 ? 1 : 2)}|60=20190520-08:00:00|"
            ),
            _ => Trading(number),
        };

    /// <summary>Shares the requests among some of the clients, and gives their rate and the times to their answers.</summary>
    public (double Rate, LongHistogram Times) Run(Flow flow, int requests, int inFlight, int clientCount = MostClients)
    {
        var start = Stopwatch.GetTimestamp();
        var runs = clients
            .Take(clientCount)
            .Select(client =>
                Task.Factory.StartNew(
                    () => client.Run(flow, requests / clientCount, inFlight),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            );
        var times = Task.WhenAll(runs).Result;
        var rate = requests / Stopwatch.GetElapsedTime(start).TotalSeconds;
        Array.ForEach(times[1..], times[0].Add);
        return (rate, times[0]);
    }

    public void Dispose() => Array.ForEach(clients, client => client.Dispose());

    private static (char Type, string Fields) Order(long number, int strike, bool isBuy, long ticksAway) =>
        (
            'D',
            $"11={number}|55=ASM|200=201906|201=1|202={strike}|54={(isBuy ? 1 : 2)}|60=20190520-08:00:00|38=10|40=2|"
                + $"44={3 + ((isBuy ? -ticksAway : ticksAway) * 0.01m)}|"
        );
}
