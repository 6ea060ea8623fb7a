using DuckDB.NET.Data;

namespace Tickbook.Bench.Check;

/// <summary>
/// The database's side: a table of ticks by product, channel, period and price band, and the query that joins orders to it.
/// </summary>
internal static class TickTable
{
    private const string Exact = "DECIMAL(18,6)";

    public static void Write(string path)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("product,channel,first_day,end_day,low,high,tick");
        foreach (var id in OrderFlow.Products)
        {
            foreach (var channel in Enum.GetValues<Channel>())
            {
                WritePeriods(file, id, channel);
            }
        }
    }

    public static void ConvertToParquet(string orders, string path) =>
        Execute($"COPY (SELECT * FROM {Source(orders)}) TO {Literal(path)} (FORMAT parquet)");

    /// <summary>Writes the orders that are off their tick to a CSV file.</summary>
    public static void FindOffTick(string orders, string ticks, string report) =>
        Execute(
            $$"""
            COPY (
                SELECT o.id, o.product, o.price, t.tick
                FROM {{Source(orders)}} o
                JOIN read_csv({{Literal(ticks)}}, types = {'low': '{{Exact}}', 'high': '{{Exact}}', 'tick': '{{Exact}}'}) t
                  ON o.product = t.product AND o.channel = t.channel
                 AND o.time >= t.first_day AND o.time < t.end_day AND o.price >= t.low AND o.price < t.high
                WHERE o.price % t.tick <> 0
            ) TO {{Literal(report)}}
            """
        );

    // A period lasts until the ticks themselves change, so that the table is no longer than it has to be.
    private static void WritePeriods(StreamWriter file, string id, Channel channel)
    {
        for (var first = OrderFlow.FirstDay; first < OrderFlow.EndDay;)
        {
            var steps = StepsOn(first);
            var end = first;
            do
            {
                end = Rulebook.Bundled.FindHistory(id)!.NextChangeAfter(end) ?? OrderFlow.EndDay;
            } while (end < OrderFlow.EndDay && StepsOn(end).SequenceEqual(steps));

            for (var i = 0; i < steps.Count; i++)
            {
                var high = i + 1 < steps.Count ? steps[i + 1].From : 1_000_000;
                file.WriteLine($"{id},{channel.Name()},{first:O},{end:O},{steps[i].From},{high},{steps[i].Tick}");
            }

            first = end;
        }

        List<(decimal From, decimal Tick)> StepsOn(DateOnly day) =>
            [.. Rulebook.Bundled.FindProduct(id, day)?.TicksFor(channel)?.Steps.Select(step => (step.From, step.Tick)) ?? []];
    }

    private static string Source(string orders) =>
        orders.EndsWith(".parquet", StringComparison.Ordinal)
            ? $"read_parquet({Literal(orders)})"
            : $"read_csv({Literal(orders)}, types = {{'price': '{Exact}', 'time': 'TIMESTAMP'}})";

    private static void Execute(string statement)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var query = connection.CreateCommand();
        query.CommandText = statement;
        query.ExecuteNonQuery();
    }

    private static string Literal(string path) => $"'{path.Replace("'", "''", StringComparison.Ordinal)}'";
}
