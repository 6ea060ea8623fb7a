using System.Diagnostics;
using System.Runtime.CompilerServices;
using HdrHistogram;

namespace Tickbook.Bench.Matching;

/// <summary>One pass over a flow. <paramref name="Bytes"/> is what its second half allocated.</summary>
internal sealed record Measurement(double Nanoseconds, double Bytes, Tally Tally)
{
    private const int Batch = 1_000;

    /// <summary>The median of the passes after a warm-up, each on a new engine. Figures are per command.</summary>
    public static Measurement Median<TEngine>(Step[] flow, int passes, Func<TEngine> create)
        where TEngine : struct, IEngine
    {
        for (var warmUp = Stopwatch.StartNew(); warmUp.ElapsedMilliseconds < 600;)
        {
            Pass(flow, create());
        }

        var all = Enumerable.Range(0, passes).Select(_ => Pass(flow, create()));
        return all.OrderBy(pass => pass.Nanoseconds).ElementAt(passes / 2);
    }

    /// <summary>The time of each command in nanoseconds, which includes one reading of the clock.</summary>
    public static LongHistogram Latencies<TEngine>(Step[] flow, TEngine engine)
        where TEngine : struct, IEngine
    {
        var histogram = new LongHistogram(highestTrackableValue: 60_000_000_000, numberOfSignificantValueDigits: 3);
        foreach (ref readonly var step in flow.AsSpan())
        {
            var start = Stopwatch.GetTimestamp();
            engine.Apply(step);
            histogram.RecordValue((long)NanosecondsSince(start));
        }

        return histogram;
    }

    public static double ClockNanoseconds() =>
        Enumerable.Range(0, 100_001).Select(_ => NanosecondsSince(Stopwatch.GetTimestamp())).Order().ElementAt(50_000);

    public static double NanosecondsSince(long start) => (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency;

    public static Measurement Pass<TEngine>(Step[] flow, TEngine engine)
        where TEngine : struct, IEngine
    {
        var half = flow.Length / 2;
        var start = Stopwatch.GetTimestamp();
        Run(flow.AsSpan(0, half), engine);
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        Run(flow.AsSpan(half), engine);
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        return new Measurement(NanosecondsSince(start) / flow.Length, (double)allocated / (flow.Length - half), engine.Tally);
    }

    // In batches, because the runtime fully optimises only a method that is called often.
    private static void Run<TEngine>(ReadOnlySpan<Step> flow, TEngine engine)
        where TEngine : struct, IEngine
    {
        for (var at = 0; at < flow.Length; at += Batch)
        {
            RunBatch(flow.Slice(at, Math.Min(Batch, flow.Length - at)), engine);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunBatch<TEngine>(ReadOnlySpan<Step> steps, TEngine engine)
        where TEngine : struct, IEngine
    {
        foreach (ref readonly var step in steps)
        {
            engine.Apply(step);
        }
    }
}
