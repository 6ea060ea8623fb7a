using System.Runtime.CompilerServices;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The cells of the current row by column, wherever they come from, and what is wrong with them.</summary>
internal sealed class OrderCells
{
    private readonly OrderTable file;
    private readonly PaddedCell[] given = new PaddedCell[ColumnNames.Count];
    private readonly int[] places = new int[ColumnNames.Count];
    private readonly RowCursor cursor;
    private readonly OrderBatch? batch;

    public OrderCells(OrderTable file, RowCursor cursor, OrderBatch? batch)
    {
        this.file = file;
        this.cursor = cursor;
        this.batch = batch;
        for (var column = 0; column < given.Length; column++)
        {
            given[column] = PaddedCell.Of(Encoding.UTF8.GetBytes(file.Layout.ValueSet((OrderColumn)column) ?? ""));
            places[column] = file.Layout.PlaceOf((OrderColumn)column);
        }
    }

    public long Line => batch is { IsOnRow: true } ? batch.Line : cursor.Line;

    public RowNotes Notes { get; } = new();

    /// <summary>The first thing found wrong with the row.</summary>
    public string? Fault { get; set; }

    public PaddedCell this[OrderColumn column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PlaceOf(column) is >= 0 and var place ? At(place) : given[(int)column];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(OrderColumn column) => places[(int)column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PaddedCell At(int place)
    {
        if (batch is { IsOnRow: true })
        {
            return batch.CellAt(place);
        }

        var start = cursor.Bounds[place] + 1;
        return new PaddedCell(cursor.Bytes, start, cursor.Bounds[place + 1] - start);
    }

    /// <summary>Whether the file marks the cell as a number, whose decimal mark is then always a point.</summary>
    public bool IsNumber(int place) => cursor.IsNumber(place);

    public void Note(Correction correction, ReadOnlySpan<byte> cell) => Notes.Add(correction, file.Table.Name, Line, cell);

    /// <summary>Makes this an error row. A value from <c>--set</c> would spoil every row, so it ends the run instead.</summary>
    public void Refuse(OrderColumn column, ReadOnlySpan<byte> cell, string complaint)
    {
        var value = SafeText.Quote(CellText.Decode(cell));
        if (PlaceOf(column) < 0 && file.Layout.ValueSet(column) is not null)
        {
            throw new InputException($"--set {column.Name()}", null, $"{value} {complaint}");
        }

        Fault ??= $"{column.Name()} {value} {complaint}";
    }

    /// <summary>Ends the run at a value that can be read in two ways. The rest of a faulty row decides nothing.</summary>
    public void StopAt(OrderColumn column, ReadOnlySpan<byte> cell, string doubt, string flags)
    {
        if (Fault is null)
        {
            var cause =
                $"{column.Name()} {SafeText.Quote(CellText.Decode(cell))} {doubt}, and the first rows do not settle it. Add {flags}.";
            throw new InputException(file.Table.Name, Line, cause);
        }
    }

    public void StopAtDate(OrderColumn column, ReadOnlySpan<byte> cell) =>
        StopAt(column, cell, "may have the day or the month first", "--date-order dmy or --date-order mdy");
}
