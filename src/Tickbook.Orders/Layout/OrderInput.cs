using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A file, folder or stream that a user named, with those of its tables that hold orders.</summary>
internal sealed class OrderInput(TableInput input, ReadOptions options, Rulebook rulebook) : IDisposable
{
    private const int MostListed = 10;

    private readonly List<string> leftOut = [];

    /// <summary>A sentence for each file or sheet that holds no orders.</summary>
    public IEnumerable<string> LeftOut =>
        input.Skipped.Count + leftOut.Count is > MostListed and var all
            ? [.. input.Skipped.Concat(leftOut).Take(MostListed), $"{all - MostListed} more files or sheets were left out."]
            : [.. input.Skipped, .. leftOut];

    /// <summary>A sentence for each table that has times and prices but could not be read as orders.</summary>
    public List<string> Unread { get; } = [];

    public static OrderInput Open(string path, ReadOptions options, Rulebook rulebook) =>
        new(TableInput.Open(path, ShapeOf(options)), options, rulebook);

    /// <summary>The stream is left open.</summary>
    public static OrderInput Open(Stream stream, string name, ReadOptions options, Rulebook rulebook) =>
        new(TableInput.Open(stream, name, ShapeOf(options)), options, rulebook);

    /// <summary>Each table can be read until the next is asked for.</summary>
    /// <exception cref="InputException">No table holds orders, a file is damaged, or the options are wrong.</exception>
    public IEnumerable<OrderTable> Tables()
    {
        List<InputFault> misfits = [];
        var hasOrders = false;
        foreach (var table in input.Tables())
        {
            if (TryRead(table, misfits) is { } orders)
            {
                hasOrders = true;
                yield return orders;
            }
        }

        if (!hasOrders)
        {
            throw new InputException([.. misfits.Take(MostListed)]);
        }
    }

    public void Dispose() => input.Dispose();

    private static TableShape ShapeOf(ReadOptions options)
    {
        var named = options.HeadersNamed().OfType<string>().Select(WordText.Key).ToList();
        return new TableShape(header =>
            ColumnNames.Find(header) is not null
            || PriceHistory.IsPriceHeader(header)
            || ColumnNames.IsOneOf(header, $"{ColumnNames.FillPrices} mleg isin")
            || named.Contains(WordText.Key(header))
        )
        {
            Fix = options.ForReplay ? FixMessages.OrdersAndCancels : FixMessages.Orders,
            Sheet = options.Sheet,
            OnlyKnownColumns = true,
        };
    }

    private static bool LooksLikeOrders(Table table)
    {
        var columns = table.Header.Select(header => ColumnNames.Find(header)?.Column).ToList();
        return (columns.Contains(OrderColumn.Time) || columns.Contains(OrderColumn.Date))
            && (columns.Contains(OrderColumn.Price) || table.Header.Any(PriceHistory.IsPriceHeader));
    }

    private OrderTable? TryRead(Table table, List<InputFault> misfits)
    {
        try
        {
            return OrderTable.Of(table, options, rulebook);
        }
        catch (InputException fault) when (table.IsOneOfSeveral && fault.Faults is [var only] && IsOfHeader(only))
        {
            misfits.Add(only);
            (LooksLikeOrders(table) ? Unread : leftOut).Add(
                $"{SafeText.Escape(table.Name)} was left out: {only.Cause.TrimEnd('.')}."
            );
            return null;
        }

        bool IsOfHeader(InputFault fault) => fault.File == table.Name && fault.Line == table.HeaderLine;
    }
}
