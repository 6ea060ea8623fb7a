using DuckDB.NET.Data;

namespace Tickbook.Bench.Check;

/// <summary>
/// The database's side: a table of ticks by product, period and price band, and the query that joins orders to it.
/// </summary>
internal static class TickTable
{
    public static void Write(string path)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("product,on_book,first_day,end_day,low,high,tick");
        foreach (var id in OrderFlow.Products)
        {
            for (var day = OrderFlow.FirstDay; day < OrderFlow.EndDay;)
            {
                var end = Rulebook.Bundled.FindHistory(id)!.NextChangeAfter(day) ?? OrderFlow.EndDay;
                foreach (var channel in new[] { Channel.Book, Channel.Tes })
                {
                    var steps = Rulebook.Bundled.Product(id, day).TicksFor(channel)?.Steps ?? [];
                    for (var i = 0; i < steps.Count; i++)
                    {
                        var high = i + 1 < steps.Count ? steps[i + 1].From : 1_000_000;
                        file.WriteLine($"{id},{channel == Channel.Book},{day:O},{end:O},{steps[i].From},{high},{steps[i].Tick}");
                    }
                }

                day = end;
            }
        }
    }

    /// <summary>Writes the orders that are off their tick to a CSV file, and returns their number.</summary>
    public static long FindOffTick(string orders, string ticks, string report)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var query = connection.CreateCommand();
        query.CommandText = $$"""
            COPY (
                SELECT o.id, o.product, o.price, t.tick
                FROM read_csv({{Literal(orders)}}, types = {'price': 'DECIMAL(18,6)', 'time': 'TIMESTAMP'}) o
                JOIN read_csv({{Literal(
                ticks
            )}}, types = {'low': 'DECIMAL(18,6)', 'high': 'DECIMAL(18,6)', 'tick': 'DECIMAL(18,6)'}) t
                  ON o.product = t.product AND (o.channel = 'book') = t.on_book
                 AND o.time >= t.first_day AND o.time < t.end_day AND o.price >= t.low AND o.price < t.high
                WHERE o.price % t.tick <> 0
            ) TO {{Literal(report)}}
            """;
        query.ExecuteNonQuery();
        return File.ReadLines(report).LongCount() - 1;
    }

    private static string Literal(string path) => $"'{path.Replace("'", "''", StringComparison.Ordinal)}'";
}
