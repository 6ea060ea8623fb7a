using System.Runtime.CompilerServices;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The cells of the current row by column, wherever they come from, and what is wrong with them.</summary>
internal sealed class OrderCells
{
    public const string Unsettled = "and the first rows do not settle it";

    private readonly OrderTable table;
    private readonly PaddedCell[] given = new PaddedCell[ColumnNames.Count];
    private readonly int[] places = new int[ColumnNames.Count];
    private readonly RowCursor cursor;
    private readonly OrderBatch? batch;

    public OrderCells(OrderTable table, RowCursor cursor, OrderBatch? batch)
    {
        this.table = table;
        this.cursor = cursor;
        this.batch = batch;
        for (var column = 0; column < given.Length; column++)
        {
            given[column] = PaddedCell.Of(Encoding.UTF8.GetBytes(table.Layout.ValueSet((OrderColumn)column) ?? ""));
            places[column] = table.Layout.PlaceOf((OrderColumn)column);
        }
    }

    public long Line => batch is { IsOnRow: true } ? batch.Line : cursor.Line;

    public RowNotes Notes { get; } = new();

    /// <summary>The first thing found wrong with the row.</summary>
    public string? Fault { get; set; }

    /// <summary>Whether the row could not be split into the table's columns.</summary>
    public bool IsMisshapen => batch is not { IsOnRow: true } && cursor.Fault is not null;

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

    /// <summary>The meaning of a column's word. A word that has none makes this an error row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Read<T>(CellMemo<ParsedWord<T>> memo, OrderColumn column)
        where T : struct
    {
        ref readonly var word = ref memo[this[column]];
        if (!word.IsPlain)
        {
            Report(column, word.Reading, word.Correction);
        }

        return word.Value;
    }

    public void Note(Correction correction, ReadOnlySpan<byte> cell) => Notes.Add(correction, table.Table.Name, Line, cell);

    /// <summary>Makes this an error row. A value from <c>--set</c> would spoil every row, so it ends the run instead.</summary>
    public void Refuse(OrderColumn column, ReadOnlySpan<byte> cell, string complaint)
    {
        var value = SafeText.Quote(CellText.Decode(cell));
        if (PlaceOf(column) < 0 && table.Layout.ValueSet(column) is not null)
        {
            throw new InputException($"--set {column.Name()}", null, $"{value} {complaint}");
        }

        Fault ??= $"{column.Name()} {value} {complaint}";
    }

    /// <summary>Ends the run at a value that can be read in two ways. A row that is already faulty does not end it.</summary>
    public void StopAt(OrderColumn column, ReadOnlySpan<byte> cell, string doubt, string flags)
    {
        if (Fault is null)
        {
            var cause = $"{column.Name()} {SafeText.Quote(CellText.Decode(cell))} {doubt}. Add {flags}.";
            throw new InputException(table.Table.Name, Line, cause);
        }
    }

    public void StopAtDate(OrderColumn column, ReadOnlySpan<byte> cell) =>
        StopAt(column, cell, $"may have the day or the month first, {Unsettled}", "--date-order dmy or --date-order mdy");

    private void Report(OrderColumn column, Reading reading, Correction? correction)
    {
        var text = this[column].Text;
        if (correction is { } made)
        {
            Note(made, text);
        }
        else if (reading == Reading.Ambiguous)
        {
            StopAtDate(column, text);
        }
        else if (reading == Reading.AmbiguousZone)
        {
            StopAt(column, text, "has two meanings", $"--column timezone= {Words.ZoneOption}");
        }
        else
        {
            Refuse(column, text, Words.Complaint(column, reading));
        }
    }
}
