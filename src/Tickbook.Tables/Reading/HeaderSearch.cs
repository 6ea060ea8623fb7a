namespace Tickbook.Tables;

/// <summary>A row that may be the header, read with one delimiter.</summary>
/// <param name="Names">The row's cells.</param>
/// <param name="Delimiter">Zero for a worksheet.</param>
/// <param name="Known">How many of the names the caller knows.</param>
/// <param name="Line">The row's line.</param>
/// <param name="Body">Where in the block, and on which line, the rows below it start.</param>
internal sealed record HeaderRow(string[] Names, byte Delimiter, int Known, long Line, (int Position, long Line) Body)
{
    public int Filled { get; } = Names.Count(name => name.Length > 0);
}

/// <summary>Finds the header among the first rows of a table, and with it the delimiter.</summary>
internal static class HeaderSearch
{
    private const int LongestName = 200;

    public static HeaderRow? InText(Chunk block, TableShape shape)
    {
        var line = block.Rows[..Lines.LineLength(block.Rows)];
        var stated = line.TrimStart(Lines.Quote)
            is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', var mark, ..]
            ? mark
            : (byte)0;
        var widest = WidestLine(block.Rows);
        var rows = new List<HeaderRow>();
        foreach (var delimiter in stated == 0 ? Lines.Delimiters : [stated])
        {
            var cursor = new DelimitedCursor(Math.Min(widest, TableLimits.Columns) + 1, delimiter);
            rows.AddRange(FirstRows(cursor, block, delimiter, shape, skipped: stated == 0 ? 0 : 1));
        }

        return Best(rows);
    }

    public static HeaderRow? InWorksheet(Chunk block, TableShape shape)
    {
        var cursor = new JsonCursor(
            [.. Enumerable.Repeat("", Math.Min(WidestLine(block.Rows), TableLimits.Columns) + 1)],
            shape.IsColumn
        );
        return Best(FirstRows(cursor, block, 0, shape, skipped: 0));
    }

    private static int WidestLine(ReadOnlySpan<byte> text)
    {
        var widest = 0;
        for (var lines = 0; lines <= 2 * TableLimits.RowsAboveHeader && !text.IsEmpty; lines++)
        {
            var line = text[..Lines.LineLength(text)];
            foreach (var delimiter in Lines.Delimiters)
            {
                widest = Math.Max(widest, line.Count(delimiter));
            }

            text = text[line.Length..].TrimStart("\r\n"u8);
        }

        // A quoted name may break the header over several lines.
        return (2 * widest) + 64;
    }

    private static List<HeaderRow> FirstRows(RowCursor cursor, Chunk block, byte delimiter, TableShape shape, int skipped)
    {
        var rows = new List<HeaderRow>();
        cursor.Start(block);
        while (rows.Count <= TableLimits.RowsAboveHeader && cursor.MoveNext())
        {
            if (cursor.Line > skipped)
            {
                var names = cursor.Texts(cursor.Count);
                names = delimiter == 0 ? names[..(Array.FindLastIndex(names, name => name.Length > 0) + 1)] : names;
                var known = names.Distinct().Count(name => name.Length is > 0 and <= LongestName && shape.IsColumn(name));
                rows.Add(new HeaderRow(names, delimiter, known, cursor.Line, (cursor.Position, cursor.NextLine)));
            }
        }

        return rows;
    }

    private static HeaderRow? Best(List<HeaderRow> rows)
    {
        HeaderRow? best = null;
        foreach (var row in rows.Where(row => row.Known > 0))
        {
            var isBetter =
                best is null
                || row.Known > best.Known
                || (row.Known == best.Known && (row.Line < best.Line || (row.Line == best.Line && row.Filled > best.Filled)));
            best = isBetter ? row : best;
        }

        return best is { Known: > 1 } ? best : ByShape(rows, best);
    }

    // The delimiter is the one that gives the most rows the same number of cells. Titles are rows with far fewer than that.
    private static HeaderRow? ByShape(List<HeaderRow> rows, HeaderRow? known)
    {
        var table = rows.Where(row => row.Names.Length > 1 && (known is null || row.Delimiter == known.Delimiter))
            .GroupBy(row => (row.Delimiter, row.Names.Length))
            .MaxBy(alike => (alike.Count(), alike.Key.Length));
        if (table is null || known is { Line: 1 })
        {
            return known ?? rows.FirstOrDefault();
        }

        var filled = table.Max(row => row.Filled);
        var candidates = rows.Where(row => row.Delimiter == table.Key.Delimiter && 3 * row.Filled >= 2 * filled).ToList();
        return candidates.Find(row => row.Known > 0) ?? candidates.FirstOrDefault() ?? known ?? rows[0];
    }
}
