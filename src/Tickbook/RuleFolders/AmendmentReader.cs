namespace Tickbook;

/// <summary>Turns rule folders into amendments, or names every fault in them.</summary>
internal static class AmendmentReader
{
    /// <exception cref="InputException">A folder is faulty.</exception>
    public static List<Amendment> ReadAll(List<RuleFolder> folders, RuleTableReader readTable)
    {
        var faults = new Faults();
        var amendments = folders.ConvertAll(folder => Read(folder, readTable, faults));
        faults.ThrowIfAny();
        return amendments;
    }

    private static Amendment Read(RuleFolder folder, RuleTableReader readTable, Faults faults)
    {
        // Without its manifest a folder is refused, but its tables can still show their own faults.
        var amendment = new Amendment("", DateOnly.MinValue);
        Guard(folder.PathOf(RuleFolder.Manifest), faults, () => amendment = Manifest.Read(folder));
        var facts = new FactSink(amendment.Facts, faults);
        foreach (var name in folder.FileNames)
        {
            var file = folder.PathOf(name);
            if (RuleTables.Find(name) is { } kind)
            {
                Guard(file, faults, () =>
                {
                    using var stream = folder.OpenFile(name);
                    kind.Read(Rows(file, [.. readTable(file, stream, kind.IsColumn)], kind, amendment, faults), facts);
                });
            }
            else if (RuleTables.NameOf(name) is not null)
            {
                var tables = string.Join(", ", RuleTables.All.Select(table => table.Name));
                faults.Add(file, null, $"is no rule table. The tables are {tables}");
            }
        }

        return amendment;
    }

    private static void Guard(string file, Faults faults, Action read)
    {
        try
        {
            read();
        }
        catch (InputException exception)
        {
            faults.Add(exception);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            faults.Add(file, null, $"cannot be read: {exception.Message}");
        }
    }

    private static List<RuleRow> Rows(string file, List<RuleTableRow> table, TableKind kind, Amendment amendment, Faults faults)
    {
        if (table is not [var header, .. var lines])
        {
            throw new InputException(file, 1, $"has no header. Its columns are {string.Join(", ", kind.Columns)}");
        }

        var columns = kind.FindColumns(file, header);
        var numbers = new RuleNumbers(header, lines);
        List<RuleRow> rows = [];
        foreach (var line in lines)
        {
            if ((line.Fault ?? FindStrayCell(line.Cells, header.Cells)) is { } fault)
            {
                faults.Add(file, line.Line, fault);
            }
            else
            {
                rows.Add(new RuleRow(file, line, columns, numbers, amendment));
            }
        }

        return rows;
    }

    private static string? FindStrayCell(IReadOnlyList<string> cells, IReadOnlyList<string> header)
    {
        // Only the first column may have no name: pandas saves its index there.
        for (var i = 1; i < cells.Count; i++)
        {
            if (cells[i].Length > 0 && (i >= header.Count || header[i].Length == 0))
            {
                return i >= header.Count ? "the row has more cells than the header" : "a cell stands in a column without a name";
            }
        }

        return null;
    }
}
