namespace Tickbook;

/// <summary>
/// The index of the bundled tables. For the few scopes of one question, searching the text for their IDs is far quicker than
/// scanning every row, so the rows are scanned only when many scopes are asked for. The search relies on each row being one line,
/// and on each ID being written in its usual case. A test holds the bundled tables to that.
/// </summary>
internal sealed class SearchedRows(List<TableText> tables) : IRowIndex
{
    private const int MostSearches = 40;

    private ScannedRows? scanned;
    private int searches;

    public IEnumerable<Scope> Scopes => Scanned.Scopes;

    private ScannedRows Scanned => scanned ??= new ScannedRows(tables);

    public IndexedTable Table(int number) => tables[number].Table;

    public List<IndexedRow> RowsOf(Scope scope) =>
        scanned is null && ++searches <= MostSearches ? Search(scope) : Scanned.RowsOf(scope);

    public List<IndexedRow> Search(Scope wanted)
    {
        List<IndexedRow> rows = [];
        foreach (var table in tables)
        {
            if (wanted != IRowIndex.Aliases)
            {
                Search(table, wanted, Keep);
            }
            else if (table.MayHoldAliases)
            {
                table.Scan(Keep);
            }
        }

        return rows;

        void Keep(Scope scope, IndexedRow row)
        {
            if (scope == wanted)
            {
                rows.Add(row);
            }
        }
    }

    private static void Search(TableText table, Scope scope, Action<Scope, IndexedRow> keep)
    {
        var word = scope switch
        {
            { Kind: ScopeKind.Exchange } => "exchange",

            // ASM4 may be written as part of ASM1/2/4/5.
            { Kind: ScopeKind.Product, Id: [_, .., >= '0' and <= '9'] } => scope.Id[..^1],
            _ => scope.Id,
        };
        var text = table.Text;
        var lineEnd = text.IndexOf('\n');
        while (lineEnd >= 0 && text.IndexOf(word, lineEnd, StringComparison.Ordinal) is >= 0 and var found)
        {
            table.ScanAt(text.LastIndexOf('\n', found) + 1, keep);
            lineEnd = text.IndexOf('\n', found + 1);
        }
    }
}
