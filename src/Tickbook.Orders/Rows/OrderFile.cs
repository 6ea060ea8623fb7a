using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A table of orders, with its columns found and its way of writing numbers and dates settled.</summary>
internal sealed class OrderFile : IDisposable
{
    private OrderFile(Table table, ReadOptions options)
    {
        Table = table;
        Layout = new OrderLayout(table, options);
        Conventions = Conventions.Of(table, Layout, options);
    }

    public Table Table { get; }

    public OrderLayout Layout { get; }

    public Conventions Conventions { get; }

    /// <summary>The stream is left open.</summary>
    /// <exception cref="InputException">It is no table of orders, or the options are wrong.</exception>
    public static OrderFile Open(Stream stream, string name, ReadOptions options)
    {
        var named = options.HeadersNamed().OfType<string>().Select(ColumnNames.Key).ToList();
        var shape = new TableShape(header => ColumnNames.Find(header) is not null || named.Contains(ColumnNames.Key(header)))
        {
            Fix = options.ForReplay ? FixMessages.OrdersAndCancels : FixMessages.Orders,
        };
        var table = Table.Open(stream, name, shape);
        try
        {
            return new OrderFile(table, options);
        }
        catch (InputException)
        {
            table.Dispose();
            throw;
        }
    }

    /// <summary>Reads the rows in turn. Each step gives the same reader, standing on the next row.</summary>
    public IEnumerable<OrderReader> Rows(OrderReader reader)
    {
        var block = new Chunk();
        while (Table.Read(block))
        {
            for (reader.Start(block); reader.MoveNext();)
            {
                yield return reader;
            }
        }
    }

    public void Dispose() => Table.Dispose();
}
