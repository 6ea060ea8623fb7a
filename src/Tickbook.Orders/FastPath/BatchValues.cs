using System.Runtime.CompilerServices;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// Reads the rows of a batch column by column, so that each loop is short and its branches are predictable. It declines a
/// row that has any value that needs a message or a note. Each method returns a bit for every row that it declines.
/// </summary>
internal sealed class BatchValues
{
    private readonly OrderLayout layout;
    private readonly DecimalMark mark;
    private readonly bool isUtc;
    private readonly RowBatch rows;
    private readonly WordMemos memos;
    private readonly CellColumn[] given = new CellColumn[ColumnNames.Count];

    public BatchValues(OrderTable table, RowBatch rows, WordMemos memos)
    {
        layout = table.Layout;
        mark = table.Conventions.Mark;
        isUtc = table.Zone == Zone.Utc;
        this.rows = rows;
        this.memos = memos;
        for (var column = 0; column < given.Length; column++)
        {
            given[column] = CellColumn.Repeating(Encoding.UTF8.GetBytes(layout.ValueSet((OrderColumn)column) ?? ""));
        }
    }

    private CellColumn this[OrderColumn column] =>
        layout.PlaceOf(column) is >= 0 and var place ? rows.Column(place) : given[(int)column];

    public ulong Read(Span<RowOrder> orders)
    {
        ReadProducts(orders, this[OrderColumn.Product]);
        var declined =
            UsualTime.ReadAll(orders, this[OrderColumn.Time], this[OrderColumn.Date], isUtc)
            | BatchNumbers.ReadPrices(orders, this[OrderColumn.Price], MarkOf(OrderColumn.Price))
            | BatchNumbers.ReadStrikes(orders, this[OrderColumn.Strike], MarkOf(OrderColumn.Strike))
            | BatchNumbers.ReadQuantities(orders, this[OrderColumn.Quantity], MarkOf(OrderColumn.Quantity))
            | BatchNumbers.ReadVersions(orders, this[OrderColumn.Version])
            | ReadSides(orders, this[OrderColumn.Side])
            | ReadRights(orders, this[OrderColumn.PutCall])
            | ReadExpiries(orders, this[OrderColumn.Expiry])
            | ReadChannels(orders, this[OrderColumn.Channel]);
        FindRules(orders);
        return declined;
    }

    // In a file of many products most of these look-ups miss the cache. In a loop of their own, the misses overlap.
    [MethodImpl(OrderBatch.Hot)]
    private static void FindRules(Span<RowOrder> orders)
    {
        foreach (ref var order in orders)
        {
            order.Usual = order.Product.History?.UsualFor(in order.Terms);
        }
    }

    private DecimalMark MarkOf(OrderColumn column) => layout.PlaceOf(column) < 0 ? DecimalMark.Point : mark;

    [MethodImpl(OrderBatch.Hot)]
    private void ReadProducts(Span<RowOrder> orders, CellColumn cells)
    {
        var memo = memos.Products;
        for (var row = 0; row < orders.Length; row++)
        {
            orders[row].Product = memo[cells[row]];
        }
    }

    [MethodImpl(OrderBatch.Hot)]
    private ulong ReadSides(Span<RowOrder> orders, CellColumn cells)
    {
        var memo = memos.Sides;
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            ref readonly var word = ref memo[cells[row]];
            orders[row].Side = word.Value;
            declined |= OrderBatch.Bit(row, !word.IsPlain);
        }

        return declined;
    }

    [MethodImpl(OrderBatch.Hot)]
    private ulong ReadRights(Span<RowOrder> orders, CellColumn cells)
    {
        var memo = memos.Rights;
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            ref readonly var word = ref memo[cells[row]];
            orders[row].Right = word.Value;
            orders[row].Terms.HasRight = word.Value.HasValue;
            declined |= OrderBatch.Bit(row, !word.IsPlain);
        }

        return declined;
    }

    [MethodImpl(OrderBatch.Hot)]
    private ulong ReadExpiries(Span<RowOrder> orders, CellColumn cells)
    {
        var memo = memos.Expiries;
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            ref readonly var word = ref memo[cells[row]];
            ref readonly var contracts = ref Nullable.GetValueRefOrDefaultRef(in word.Value);
            orders[row].Terms.Expiry = contracts.Near;
            orders[row].Terms.FarExpiry = contracts.Far;
            declined |= OrderBatch.Bit(row, !word.IsPlain);
        }

        return declined;
    }

    [MethodImpl(OrderBatch.Hot)]
    private ulong ReadChannels(Span<RowOrder> orders, CellColumn cells)
    {
        var memo = memos.Channels;
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            ref readonly var word = ref memo[cells[row]];
            ref var terms = ref orders[row].Terms;
            terms.Channel = word.Value.GetValueOrDefault();

            // A book order keeps the interval of an earlier row, which nothing reads.
            var isUsual = word.IsPlain && (terms.Channel == Channel.Book || TryReadInterval(row, out terms.Interval));
            declined |= OrderBatch.Bit(row, !isUsual);
        }

        return declined;
    }

    private bool TryReadInterval(int row, out IntervalInputs inputs)
    {
        var margin = this[OrderColumn.Margin][row];
        inputs = new IntervalInputs { MarginIsPercent = margin.Padded is [_, .., (byte)'%'] };
        margin = inputs.MarginIsPercent ? margin.WithoutLast() : margin;
        var isUsual =
            BatchNumbers.TryRead(this[OrderColumn.Settlement][row], MarkOf(OrderColumn.Settlement), out inputs.Settlement)
            & BatchNumbers.TryRead(margin, MarkOf(OrderColumn.Margin), out inputs.Margin);
        for (var column = OrderColumn.High; column <= OrderColumn.SyntheticLow; column++)
        {
            if (layout.Has(column))
            {
                isUsual &= BatchNumbers.TryRead(this[column][row], MarkOf(column), out var extreme);
                inputs.AddHigh(column is OrderColumn.High or OrderColumn.SyntheticHigh ? extreme : null);
                inputs.AddLow(column is OrderColumn.Low or OrderColumn.SyntheticLow ? extreme : null);
            }
        }

        return isUsual;
    }
}
