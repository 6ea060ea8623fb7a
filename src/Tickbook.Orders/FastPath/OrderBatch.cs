using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// The fast path of <see cref="OrderReader"/>. It takes a run of regular rows from under the table's cursor, has
/// <see cref="BatchValues"/> read them column by column, and then steps through them. The reader itself reads the values of
/// any row that is written in an unusual way, from the cells that were split here.
/// </summary>
internal sealed class OrderBatch
{
    /// <summary>For a loop that is entered once for many rows, which the runtime would take long to optimize by itself.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private const int LongestPause = 4096;

    private readonly RowCursor cursor;
    private readonly RowBatch rows;
    private readonly BatchValues values;
    private readonly RowOrder[] orders;
    private Chunk chunk = new();
    private bool isInUse;
    private int count;
    private long firstLine;
    private ulong declined;
    private int pause;
    private int rowsToWait;

    private OrderBatch(OrderTable table, RowCursor cursor, WordMemos memos, RowOrder[] orders)
    {
        this.cursor = cursor;
        this.orders = orders;
        rows = new RowBatch(table.Table.Header.Count, (byte)table.Table.Delimiter);
        values = new BatchValues(table, rows, memos);
    }

    /// <summary>The place of the current row in the batch, and of its order in the reader's array.</summary>
    public int Row { get; private set; }

    /// <summary>False while the table's cursor has the current row.</summary>
    public bool IsOnRow => Row < count;

    /// <summary>Whether the current row's order is complete.</summary>
    public bool HasReadRow => IsOnRow && (declined & (1UL << Row)) == 0;

    public long Line => firstLine + Row;

    /// <summary>Null unless the chunks are delimited text whose times are in UTC or on Frankfurt's clock.</summary>
    public static OrderBatch? For(OrderTable table, RowCursor cursor, WordMemos memos, RowOrder[] orders) =>
        table.Table.Delimiter != 0
        && (table.Table.Form == TableForm.Delimited || table.Conventions.Mark != DecimalMark.Comma)
        && UsualTime.Takes(table.Zone)
        && !table.Layout.InHeader(OrderColumn.Timezone)
            ? new(table, cursor, memos, orders)
            : null;

    /// <summary>A row's bit, if the condition holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Bit(int row, bool condition) => (condition ? 1UL : 0) << row;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PaddedCell CellAt(int place) => rows.Column(place)[Row];

    public void Start(Chunk next)
    {
        chunk = next;
        count = 0;

        // A table of one chunk is finished sooner than the fast path is compiled.
        isInUse |= !next.IsLast;
    }

    /// <summary>False if the next row is left to the table's cursor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++Row < count || TakeRows();

    [MethodImpl(Hot)]
    private bool TakeRows()
    {
        Row = 0;
        count = 0;
        if (!isInUse || cursor.Position >= chunk.End || --rowsToWait >= 0)
        {
            return false;
        }

        rows.Split(chunk, cursor.Position);
        count = rows.Count;
        if (count > 0)
        {
            firstLine = cursor.NextLine;
            cursor.Seek(rows.StartOf(count), firstLine + count);
            declined = values.Read(orders.AsSpan(0, count));
        }

        // Where most rows are unusual a batch is wasted work, so each such batch doubles the wait for the next.
        var isWasted = count == 0 || 2 * (int)ulong.PopCount(declined) > count;
        pause = isWasted ? Math.Min((2 * pause) + 1, LongestPause) : 0;
        rowsToWait = pause / 2;
        return count > 0;
    }
}
