using System.Runtime.CompilerServices;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// The tuned twin of <see cref="OrderReader"/>, for rows whose every value is written in the usual way. It reads a run of
/// rows column by column: each loop is short, and its cache misses overlap. It declines whatever needs a message or a note.
/// </summary>
internal sealed class OrderBatch
{
    /// <summary>A loop that is entered once for many rows would take long to be optimized in the usual way.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private readonly OrderLayout layout;
    private readonly DecimalMark mark;
    private readonly WordMemos words;
    private readonly CellColumn[] given = new CellColumn[ColumnNames.Count];
    private readonly OrderTerms[] terms = new OrderTerms[RowBatch.MostRows];
    private readonly int[] products = new int[RowBatch.MostRows];
    private ulong declined;

    private OrderBatch(OrderFile file, WordMemos words)
    {
        (layout, mark, this.words) = (file.Layout, file.Conventions.Mark, words);
        Rows = new RowBatch(file.Table.Header.Count, (byte)file.Table.Delimiter);
        for (var column = 0; column < given.Length; column++)
        {
            given[column] = CellColumn.Repeating(Encoding.UTF8.GetBytes(layout.ValueSet((Column)column) ?? ""));
        }
    }

    public RowBatch Rows { get; }

    public CellColumn this[Column column] =>
        layout.PlaceOf(column) is >= 0 and var place ? Rows.Column(place) : given[(int)column];

    /// <summary>Null if the file is of a kind that has no such rows.</summary>
    public static OrderBatch? For(OrderFile file, WordMemos words) =>
        file.Table.Form == TableForm.Delimited && !file.Layout.IsTradeFile && !file.Layout.Has(Column.SecurityType)
            ? new(file, words)
            : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRead(int row) => (declined & (1UL << row)) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly NamedProduct Product(int row) => ref words.Products[products[row]];

    /// <summary>Checks a row that was read. Whether its rules may be outdated is only worked out if that is asked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CheckResult Check(int row, bool asksIfOutdated)
    {
        ref readonly var product = ref Product(row);
        ref readonly var order = ref terms[row];
        return order.Day.DayNumber >= product.LatestFrom && !asksIfOutdated
            ? OrderCheck.Run(product.Latest!, in order)
            : product.History!.Check(in order);
    }

    public void Read(Chunk block, int start)
    {
        Rows.Split(block, start);
        var orders = terms.AsSpan(0, Rows.Count);
        declined =
            UsualTime.ReadAll(orders, this[Column.Time], this[Column.Date], layout.IsUtc)
            | BatchNumbers.ReadPrices(orders, this[Column.Price], MarkOf(Column.Price))
            | BatchNumbers.ReadStrikes(orders, this[Column.Strike], MarkOf(Column.Strike))
            | BatchNumbers.ReadQuantities(orders, this[Column.Quantity], MarkOf(Column.Quantity))
            | BatchNumbers.ReadVersions(orders, this[Column.Version])
            | Verify(words.Sides, this[Column.Side], orders.Length)
            | Verify(words.Rights, this[Column.PutCall], orders.Length)
            | ReadExpiries(orders, this[Column.Expiry])
            | ReadChannels(orders, this[Column.Channel])
            | ReadProducts(orders, this[Column.Product]);
    }

    /// <summary>A row's bit, if the condition holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Bit(int row, bool condition) => (condition ? 1UL : 0) << row;

    [MethodImpl(Hot)]
    private static ulong Verify<T>(CellMemo<Word<T>> memo, CellColumn cells, int count)
        where T : struct
    {
        ulong declined = 0;
        for (var row = 0; row < count; row++)
        {
            declined |= Bit(row, !memo[cells[row]].IsPlain);
        }

        return declined;
    }

    private DecimalMark MarkOf(Column column) => layout.PlaceOf(column) < 0 ? DecimalMark.Point : mark;

    [MethodImpl(Hot)]
    private ulong ReadExpiries(Span<OrderTerms> orders, CellColumn cells)
    {
        var (memo, unusual) = (words.Expiries, 0UL);
        for (var row = 0; row < orders.Length; row++)
        {
            ref readonly var word = ref memo[cells[row]];
            orders[row].Expiry = word.Value;
            unusual |= Bit(row, !word.IsPlain);
        }

        return unusual;
    }

    [MethodImpl(Hot)]
    private ulong ReadChannels(Span<OrderTerms> orders, CellColumn cells)
    {
        var (memo, unusual) = (words.Channels, 0UL);
        for (var row = 0; row < orders.Length; row++)
        {
            ref readonly var word = ref memo[cells[row]];
            orders[row].Channel = word.Value.GetValueOrDefault();
            unusual |= Bit(
                row,
                !word.IsPlain || (orders[row].Channel != Channel.Book && !TryReadInterval(row, out orders[row].Interval))
            );
        }

        return unusual;
    }

    [MethodImpl(Hot)]
    private ulong ReadProducts(Span<OrderTerms> orders, CellColumn cells)
    {
        var (memo, unusual) = (words.Products, 0UL);
        for (var row = 0; row < orders.Length; row++)
        {
            products[row] = memo.NumberOf(cells[row]);
        }

        // Reading both ends of the rules in so short a loop fetches those of many products from memory at once.
        for (var row = 0; row < orders.Length; row++)
        {
            var rules = memo[products[row]].Latest;
            unusual |= Bit(
                row,
                products[row] == 0 || rules is not { Calendar: not null, LongestTerm: > 0 } || rules.Scale(Channel.Book) is null
            );
        }

        return unusual;
    }

    private bool TryReadInterval(int row, out IntervalInputs inputs)
    {
        var margin = this[Column.Margin][row];
        inputs = new IntervalInputs { MarginIsPercent = margin.Padded is [_, .., (byte)'%'] };
        var isUsual =
            BatchNumbers.TryRead(this[Column.Settlement][row], MarkOf(Column.Settlement), out inputs.Settlement)
            & BatchNumbers.TryRead(
                inputs.MarginIsPercent ? margin.WithoutLast() : margin,
                MarkOf(Column.Margin),
                out inputs.Margin
            );
        for (var column = Column.High; column <= Column.SyntheticLow; column++)
        {
            if (layout.Has(column))
            {
                isUsual &= BatchNumbers.TryRead(this[column][row], MarkOf(column), out var extreme);
                inputs.AddHigh(column is Column.High or Column.SyntheticHigh ? extreme : null);
                inputs.AddLow(column is Column.Low or Column.SyntheticLow ? extreme : null);
            }
        }

        return isUsual;
    }
}
