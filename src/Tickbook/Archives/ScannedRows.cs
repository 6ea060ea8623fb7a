namespace Tickbook;

/// <summary>An index in memory, made by reading only the scope and ID of each row. The folders must be free of faults.</summary>
internal sealed class ScannedRows : IRowIndex
{
    private readonly Dictionary<Scope, List<IndexedRow>> byScope = [];

    public ScannedRows(List<RuleFolder> folders)
    {
        for (var i = 0; i < folders.Count; i++)
        {
            foreach (var name in folders[i].FileNames)
            {
                if (RuleTables.Find(name) is { } kind)
                {
                    Scan(i, name, kind, folders[i].ReadText(name));
                }
            }
        }
    }

    public List<IndexedTable> Tables { get; } = [];

    public IEnumerable<Scope> Scopes => byScope.Keys;

    public IndexedTable Table(int number) => Tables[number];

    public List<IndexedRow> RowsOf(Scope scope) => byScope.GetValueOrDefault(scope) ?? [];

    private void Scan(int folder, string name, TableKind kind, string text)
    {
        var lines = new CsvLines(text);
        if (lines.Next() is not { } header)
        {
            return;
        }

        Tables.Add(new IndexedTable(folder, name, lines.Current.ToString()));
        var columns = kind.FindColumns(name, header);
        var needed = 1 + Math.Max(Math.Max(Place("scope"), Place(kind.IdColumn)), Place("same_as"));
        while (lines.Next(needed) is { } line)
        {
            var row = new IndexedRow(Tables.Count - 1, (int)line.Line, lines.Current);
            var cells = new TextRow(name, line, columns);
            foreach (var scope in kind.ScopesOf(cells))
            {
                byScope.ListOf(scope).Add(row);
            }

            if (cells.Text("same_as") is not null)
            {
                byScope.ListOf(IRowIndex.Aliases).Add(row);
            }
        }

        int Place(string column) => columns.GetValueOrDefault(column);
    }
}
