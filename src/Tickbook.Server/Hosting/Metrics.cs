using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>Counts since the start, in Prometheus' text format. Only the venue's thread counts; any may read.</summary>
internal sealed class Metrics
{
    private readonly ConcurrentDictionary<string, StrongBox<long>> events = new(
        "accepted rejected modified cancelled expired trade block phase"
            .Split(' ')
            .ToDictionary(name => name, _ => new StrongBox<long>())
    );

    private readonly ConcurrentDictionary<string, StrongBox<long>> refusals = [];
    private readonly List<(string Name, string Help, Func<decimal> Read)> values = [];

    public Metrics()
    {
        Add("process_resident_memory_bytes", "The working set.", () => Environment.WorkingSet);
        Add("process_cpu_seconds_total", "Processor time.", () =>
            (decimal)Environment.CpuUsage.TotalTime.Ticks / TimeSpan.TicksPerSecond
        );
        Add("dotnet_heap_bytes", "The managed heap after its last collection.", () => GC.GetGCMemoryInfo().HeapSizeBytes);
    }

    /// <summary>A counter if the name ends in <c>_total</c>, and else a gauge.</summary>
    public void Add(string name, string help, Func<decimal> read) => values.Add((name, help, read));

    public void Count(string name, string? code)
    {
        events.GetOrAdd(name, _ => new()).Value++;
        if (name == EventRow.RejectedEvent)
        {
            refusals.GetOrAdd(code!, _ => new()).Value++;
        }
    }

    public string Text()
    {
        var text = new StringBuilder();
        Write(text, "tickbook_events_total", "The venue's events.", Labelled("event", events));
        Write(text, "tickbook_refusals_total", "Rejected commands.", Labelled("code", refusals));
        values.ForEach(value => Write(text, value.Name, value.Help, [$" {value.Read().Text()}"]));
        return text.ToString();
    }

    private static IEnumerable<string> Labelled(string label, ConcurrentDictionary<string, StrongBox<long>> counts) =>
        counts.Select(count => $"{{{label}=\"{count.Key}\"}} {count.Value.Value}").Order(StringComparer.Ordinal);

    private static void Write(StringBuilder text, string name, string help, IEnumerable<string> samples)
    {
        var type = name.EndsWith("_total", StringComparison.Ordinal) ? "counter" : "gauge";
        text.AppendJoin('\n', [$"# HELP {name} {help}", $"# TYPE {name} {type}", .. samples.Select(sample => name + sample), ""]);
    }
}
