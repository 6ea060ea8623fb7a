using System.Runtime.CompilerServices;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The cells of the current row by column, wherever they come from, and what is wrong with them.</summary>
internal sealed class OrderCells
{
    private readonly OrderFile file;
    private readonly Cell[] given = new Cell[ColumnNames.Count];
    private readonly int[] bounds;
    private Places places;

    public OrderCells(OrderFile file)
    {
        this.file = file;
        Row = file.Table.NewCursor();
        bounds = Row.Bounds;
        for (var column = 0; column < given.Length; column++)
        {
            given[column] = Cell.Of(Encoding.UTF8.GetBytes(file.Layout.ValueSet((Column)column) ?? ""));
            places[column] = file.Layout.PlaceOf((Column)column);
        }
    }

    public RowCursor Row { get; }

    public RowNotes Notes { get; } = new();

    /// <summary>The first thing found wrong with the row.</summary>
    public string? Fault { get; set; }

    public Cell this[Column column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PlaceOf(column) is >= 0 and var place ? At(place) : given[(int)column];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(Column column) => places[(int)column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell At(int place)
    {
        var start = bounds[place] + 1;
        return new Cell(Row.Bytes, start, bounds[place + 1] - start);
    }

    public void Note(Correction correction, ReadOnlySpan<byte> cell) => Notes.Add(correction, file.Table.Name, Row.Line, cell);

    /// <summary>Makes this an error row. A value from <c>--set</c> would spoil every row, so it ends the run instead.</summary>
    public void Refuse(Column column, ReadOnlySpan<byte> cell, string complaint)
    {
        var value = SafeText.Quote(CellText.Decode(cell));
        if (PlaceOf(column) < 0 && file.Layout.ValueSet(column) is not null)
        {
            throw new InputException($"--set {column.Name()}", null, $"{value} {complaint}");
        }

        Fault ??= $"{column.Name()} {value} {complaint}";
    }

    /// <summary>Ends the run at a value that can be read in two ways. The rest of a faulty row decides nothing.</summary>
    public void StopAt(Column column, ReadOnlySpan<byte> cell, string doubt, string flags)
    {
        if (Fault is null)
        {
            var cause =
                $"{column.Name()} {SafeText.Quote(CellText.Decode(cell))} {doubt}, and the first rows do not settle it. Add {flags}.";
            throw new InputException(file.Table.Name, Row.Line, cause);
        }
    }

    public void StopAtDate(Column column, ReadOnlySpan<byte> cell) =>
        StopAt(column, cell, "may have the day or the month first", "--date-order dmy or --date-order mdy");

    [InlineArray((int)Column.OriginalId + 1)]
    private struct Places
    {
        private int first;
    }
}
