namespace Tickbook.Tables;

/// <summary>A row that may be the header.</summary>
/// <param name="Names">The row's cells.</param>
/// <param name="Known">How many of the names the caller knows.</param>
/// <param name="Line">The row's line.</param>
internal sealed record HeaderRow(string[] Names, int Known, long Line)
{
    public int Filled { get; } = Names.Count(name => name.Length > 0);

    /// <summary>In delimited text, the character at which the row was split.</summary>
    public byte Delimiter { get; init; }

    /// <summary>In delimited text, where in the chunk and on which line the rows below start.</summary>
    public (int Position, long Line) Body { get; init; }

    /// <summary>Set if the table has more rows than were searched, and this one does not look like a header.</summary>
    public string? Doubt { get; init; }
}

/// <summary>Finds the header among the first rows of a table, below any titles.</summary>
internal static class HeaderSearch
{
    // A row with this many known names is taken for the header without a look at the rows past the limit.
    private const int ConvincingNames = 3;

    // Rows past the limit are only searched to tell the user why the header was not found.
    private const int RowsPastLimit = 900;

    private static string Limit => $"{TableLimits.Counted(TableLimits.RowsAboveHeader)} rows above the header";

    /// <param name="file">The file, for a message.</param>
    /// <param name="readings">The table's rows from the first, once for each way in which they may be split.</param>
    /// <returns>Null if there are no rows.</returns>
    /// <exception cref="InputException">The header stands below the rows that are searched.</exception>
    public static HeaderRow? Find(SourceFile file, IReadOnlyList<IEnumerable<HeaderRow>> readings)
    {
        const int Searched = TableLimits.RowsAboveHeader + 1;
        var header = Best([.. readings.SelectMany(rows => rows.Take(Searched))]);
        if (header is null || header.Known >= ConvincingNames)
        {
            return header;
        }

        var later = readings.SelectMany(rows => rows.Skip(Searched).Take(RowsPastLimit)).MaxBy(row => row.Known);
        if (later?.Known > Math.Max(header.Known, 1))
        {
            throw file.Fault($"this seems to be the header, but it is past {Limit}: remove some of those", later.Line);
        }

        var isDoubtful = later is not null && header.Known <= 1;
        return isDoubtful ? header with { Doubt = $"If the header is further down, it is past {Limit}." } : header;
    }

    public static void RequireWidth(SourceFile file, int columns, long line)
    {
        if (columns > TableLimits.Columns)
        {
            throw file.Fault($"the header has more columns than {TableLimits.Counted(TableLimits.Columns)}", line);
        }
    }

    // The most known names win, then the earliest line, then the delimiter that gives the most cells.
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
