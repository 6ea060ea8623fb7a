using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A table of orders, with its columns found and its way of writing numbers and dates settled.</summary>
internal sealed class OrderTable : IDisposable
{
    private OrderTable(Table table, ReadOptions options)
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
    public static OrderTable Open(Stream stream, string name, ReadOptions options)
    {
        var named = options.HeadersNamed().OfType<string>().Select(WordText.Key).ToList();
        var shape = new TableShape(header => ColumnNames.Find(header) is not null || named.Contains(WordText.Key(header)))
        {
            Fix = options.ForReplay ? FixMessages.OrdersAndCancels : FixMessages.Orders,
        };
        var table = Table.Open(stream, name, shape);
        try
        {
            return new OrderTable(table, options);
        }
        catch (InputException)
        {
            table.Dispose();
            throw;
        }
    }

    public void Dispose() => Table.Dispose();
}
