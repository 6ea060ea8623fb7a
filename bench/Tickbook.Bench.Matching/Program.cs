using System.Globalization;
using Tickbook;
using Tickbook.Bench.Matching;
using Tickbook.Matching;
using Tickbook.Venue;

// dotnet run -c Release --project bench/Tickbook.Bench.Matching -- [ratios] [FLOW.csv]
// dotnet run -c Release --project bench/Tickbook.Bench.Matching -- invariants [COMMANDS]
const int NaiveCommands = 30_000;
const int Pairs = 21;
if (args is ["invariants", .. var count])
{
    return Simulation.Run(count is [var given] ? long.Parse(given, CultureInfo.InvariantCulture) : 10_000_000) ? 0 : 1;
}

var flow = args is [.., not "ratios" and var path] ? Flow.Read(path) : Flow.Generate(2_000_000);
var call = new VenueFlow(flow, [new Series("OESB", new Expiry(2019, 12), 100m, PutCall.Call)]);
if (args is ["ratios", ..])
{
    Ratios.Report(flow, call, Pairs);
    return 0;
}

var opening = flow[..Math.Min(NaiveCommands, flow.Length)];
Console.WriteLine($"{flow.Length:N0} commands; the naive twin takes the first {opening.Length:N0}. Times are ns a command.");
Console.WriteLine(
    $"{"",-28}{"mean",10}{"ratio",9}{"p50",7}{"p99",9}{"p99.9",10}{"bytes",8}{"trades",11}{"quantity",13}"
);
double? baseline = null;
var agree = Compare(Allocation.Time, AllocationScheme.Time) & Compare(Allocation.ProRata, AllocationScheme.ProRata);
Console.WriteLine($"The percentiles include a reading of the clock, which takes {Measurement.ClockNanoseconds():F0} ns.");
Ratios.Report(flow, call, Pairs);
foreach (var depth in (int[])[10, 1_000, CancelDepth.Orders])
{
    var time = CancelDepth.Nanoseconds(depth);
    Console.WriteLine($"A cancel among {CancelDepth.Orders:N0} orders, {depth:N0} to a level: {time:F1} ns");
}

Console.WriteLine(agree ? "The engines agree on the trades." : "THE ENGINES DISAGREE ON THE TRADES.");
return agree ? 0 : 1;

bool Compare(Allocation allocation, AllocationScheme scheme)
{
    var matcher = Report($"matcher, {allocation.Name()}", flow, passes: 9, () => new MatcherEngine(scheme));
    var connection = Report($"venue, connection, {allocation.Name()}", flow, passes: 5, () =>
        new ConnectionEngine(call, allocation)
    );
    var records = Report($"venue, records, {allocation.Name()}", flow, passes: 3, () => new RecordEngine(call, allocation));
    var naive = Report($"naive, {allocation.Name()}", opening, passes: 1, () => new NaiveEngine(scheme));
    return connection.Totals == matcher.Totals
        && records.Totals == matcher.Totals
        && naive.Totals == Measurement.Pass(opening, new MatcherEngine(scheme)).Tally.Totals;
}

Tally Report<TEngine>(string name, Step[] steps, int passes, Func<TEngine> create)
    where TEngine : struct, IEngine
{
    var (mean, bytes, tally) = Measurement.Median(steps, passes, create);
    var latencies = Measurement.Latencies(steps, create());
    var (p50, p99, p999) = (At(50), At(99), At(99.9));
    baseline ??= mean;
    Console.WriteLine(
        $"{name,-28}{mean,10:N1}{mean / baseline,9:N2}{p50,7}{p99,9}{p999,10}"
            + $"{bytes,8:N1}{tally.Trades,11:N0}{tally.Quantity,13:N0}"
    );
    return tally;

    long At(double percentile) => latencies.GetValueAtPercentile(percentile);
}
