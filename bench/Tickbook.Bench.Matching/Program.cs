using Tickbook;
using Tickbook.Bench.Matching;

// dotnet run -c Release --project bench/Tickbook.Bench.Matching [FLOW.csv]
const int NaiveCommands = 30_000;
const int Pairs = 41;
var flow = args.Length > 0 ? Flow.Read(args[0]) : Flow.Generate(2_000_000);
var ids = Enumerable.Range(0, (int)flow.Max(step => step.Id) + 1).Select(id => $"{id}").ToArray();
var opening = flow[..Math.Min(NaiveCommands, flow.Length)];

Console.WriteLine($"{flow.Length:N0} commands; the naive twin takes the first {opening.Length:N0}. Times are ns a command.");
Console.WriteLine(
    $"{"",-20}{"mean",10}{"ratio",9}{"p50",7}{"p99",9}{"p99.9",10}{"bytes",8}{"trades",11}{"quantity",13}"
);
double? baseline = null;
var agree = true;
foreach (var scheme in Enum.GetValues<Allocation>())
{
    var proRata = scheme == Allocation.ProRata;
    var matcher = Report($"matcher, {scheme.Name()}", flow, passes: 9, () => new MatcherEngine(proRata));
    var venue = Report($"venue, {scheme.Name()}", flow, passes: 3, () => new VenueEngine(ids, scheme));
    var naive = Report($"naive, {scheme.Name()}", opening, passes: 1, () => new NaiveEngine(proRata));
    agree &= venue.Totals == matcher.Totals && naive.Totals == Measurement.Pass(opening, new MatcherEngine(proRata)).Tally.Totals;
}

Console.WriteLine($"The percentiles include a reading of the clock, which takes {Measurement.ClockNanoseconds():F0} ns.");
var ratios = Enumerable.Range(0, Pairs).Select(_ => MatcherTime(proRata: true) / MatcherTime(proRata: false)).Order().ToList();
Console.WriteLine(
    $"Pro rata over time in the matcher, in {Pairs} pairs of passes: "
        + $"median {ratios[Pairs / 2]:F2}, quartiles {ratios[Pairs / 4]:F2} and {ratios[3 * Pairs / 4]:F2}"
);
foreach (var depth in (int[])[10, 1_000, CancelDepth.Orders])
{
    var time = CancelDepth.Nanoseconds(depth);
    Console.WriteLine($"A cancel among {CancelDepth.Orders:N0} orders, {depth:N0} to a level: {time:F1} ns");
}

Console.WriteLine(agree ? "The engines agree on the trades." : "THE ENGINES DISAGREE ON THE TRADES.");
return agree ? 0 : 1;

// Taken in turn, both schemes meet the same load on the machine, which the rows of the table need not.
double MatcherTime(bool proRata) => Measurement.Pass(flow, new MatcherEngine(proRata)).Nanoseconds;

Tally Report<TEngine>(string name, Step[] steps, int passes, Func<TEngine> create)
    where TEngine : struct, IEngine
{
    var (mean, bytes, tally) = Measurement.Median(steps, passes, create);
    var latencies = Measurement.Latencies(steps, create());
    var (p50, p99, p999) = (At(50), At(99), At(99.9));
    baseline ??= mean;
    Console.WriteLine(
        $"{name,-20}{mean,10:N1}{mean / baseline,9:N2}{p50,7}{p99,9}{p999,10}"
            + $"{bytes,8:N1}{tally.Trades,11:N0}{tally.Quantity,13:N0}"
    );
    return tally;

    long At(double percentile) => latencies.GetValueAtPercentile(percentile);
}
