namespace Tickbook;

/// <summary>The text of a rule table, of which only the cells that say what a row speaks of are split.</summary>
internal sealed class TableText(int number, int folder, string fileName, TableKind kind, string text)
{
    private const string SameAs = "same_as";

    private readonly string text = CsvLines.WithLineFeeds(text);
    private Dictionary<string, int>? columns;

    public IndexedTable Table => new(folder, fileName, Header.ToString());

    public bool MayHoldAliases => kind.Name == RuleTables.Products.Name && Columns.ContainsKey(SameAs);

    public string Text => text;

    private ReadOnlySpan<char> Header
    {
        get
        {
            var lines = new CsvLines(text);
            lines.Next();
            return lines.Current.Span;
        }
    }

    private Dictionary<string, int> Columns => columns ??= kind.FindColumns(fileName, new CsvLines(text).Next()!);

    public static List<TableText> ReadAll(List<RuleFolder> folders)
    {
        List<TableText> tables = [];
        for (var i = 0; i < folders.Count; i++)
        {
            foreach (var name in folders[i].FileNames)
            {
                if (RuleTables.Find(name) is { } kind)
                {
                    tables.Add(new TableText(tables.Count, i, name, kind, folders[i].ReadText(name)));
                }
            }
        }

        return tables;
    }

    /// <summary>Calls <paramref name="found"/> for each row and each scope that it names.</summary>
    public void Scan(Action<Scope, IndexedRow> found)
    {
        var lines = new CsvLines(text);
        lines.Next();
        while (ScanRow(lines, found)) { }
    }

    /// <summary>The same for the one row that starts at an offset.</summary>
    public void ScanAt(int offset, Action<Scope, IndexedRow> found)
    {
        var lines = new CsvLines(text);
        lines.MoveTo(offset);
        ScanRow(lines, found);
    }

    private bool ScanRow(CsvLines lines, Action<Scope, IndexedRow> found)
    {
        if (lines.Next(1 + Math.Max(Math.Max(Place("scope"), Place(kind.IdColumn)), Place(SameAs))) is not { } line)
        {
            return false;
        }

        var row = new IndexedRow(number, (int)line.Line, lines.Current);
        var cells = new TextRow(fileName, line, Columns);
        kind.ScopesOf(cells).ForEach(scope => found(scope, row));
        if (cells.Text(SameAs) is not null)
        {
            found(IRowIndex.Aliases, row);
        }

        return true;

        int Place(string column) => Columns.TryGetValue(column, out var place) ? place : 0;
    }
}
