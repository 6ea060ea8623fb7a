namespace Tickbook;

/// <summary>Turns rule folders into amendments, or names every fault in them.</summary>
internal static class AmendmentReader
{
    /// <exception cref="InputException">A folder is faulty.</exception>
    public static List<Amendment> ReadAll(List<RuleFolder> folders, TableReader readTable)
    {
        var faults = new Faults();
        var amendments = folders.ConvertAll(folder => Read(folder, readTable, faults));
        faults.ThrowIfAny();
        return amendments;
    }

    private static Amendment Read(RuleFolder folder, TableReader readTable, Faults faults)
    {
        // Without its manifest a folder is refused, but its tables can still show their own faults.
        var amendment = new Amendment("", DateOnly.MinValue);
        Guard(folder.PathOf(RuleFolder.Manifest), faults, () => amendment = Manifest.Read(folder));
        var facts = new FactSink(amendment, faults);
        foreach (var name in folder.FileNames)
        {
            var file = folder.PathOf(name);
            if (RuleTables.Find(name) is { } kind)
            {
                Guard(file, faults, () =>
                {
                    using var stream = folder.OpenFile(name);
                    kind.Read(Rows(readTable(file, stream, kind.Columns), kind, amendment, faults), facts);
                });
            }
            else if (RuleTables.NameOf(name) is not null)
            {
                faults.Add(
                    file,
                    null,
                    $"is no rule table. The tables are {string.Join(", ", RuleTables.All.Select(table => table.Name))}"
                );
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

    private static List<RuleRow> Rows(RuleTable table, TableKind kind, Amendment amendment, Faults faults)
    {
        var columns = Columns(table, kind);
        var numbers = new RuleNumbers(table);
        List<RuleRow> rows = [];
        foreach (var line in table.Lines)
        {
            if (FaultOf(line, table.Header) is { } fault)
            {
                faults.Add(table.File, line.Number, fault);
            }
            else
            {
                rows.Add(new RuleRow(table.File, line, columns, numbers, amendment));
            }
        }

        return rows;
    }

    private static string? FaultOf(TableLine line, TableLine header)
    {
        // Only the first column may have no name: pandas saves its index there.
        for (var i = 1; i < line.Cells.Length && line.Fault is null; i++)
        {
            if (line.Cells[i].Length > 0 && (i >= header.Cells.Length || header.Cells[i].Length == 0))
            {
                return i >= header.Cells.Length
                    ? "the row has more cells than the header"
                    : "a cell stands in a column without a name";
            }
        }

        return line.Fault;
    }

    private static Dictionary<string, int> Columns(RuleTable table, TableKind kind)
    {
        Dictionary<string, int> columns = [];
        for (var i = 0; i < table.Header.Cells.Length; i++)
        {
            var header = table.Header.Cells[i];
            var name = RuleTable.ColumnName(header);
            if (name.Length == 0 || name.StartsWith("unnamed:", StringComparison.Ordinal))
            {
                continue;
            }

            if (Array.IndexOf(kind.Columns, name) < 0)
            {
                throw Fault($"unknown column '{header}'. The columns are {string.Join(", ", kind.Columns)}");
            }

            if (!columns.TryAdd(name, i))
            {
                throw Fault($"the column '{header}' stands twice");
            }
        }

        return columns.ContainsKey("clause") ? columns : throw Fault("the column 'clause' is missing");

        InputException Fault(string cause) => new(table.File, table.Header.Number, cause);
    }
}
