namespace Tickbook;

/// <summary>An index in memory, made by reading the scope and ID of every row.</summary>
internal sealed class ScannedRows : IRowIndex
{
    private readonly Dictionary<Scope, List<IndexedRow>> byScope = [];
    private readonly List<TableText> tables;

    public ScannedRows(List<TableText> tables)
    {
        this.tables = tables;
        tables.ForEach(table => table.Scan((scope, row) => byScope.ListOf(scope).Add(row)));
    }

    public int TableCount => tables.Count;

    public IEnumerable<Scope> Scopes => byScope.Keys;

    public IndexedTable Table(int number) => tables[number].Table;

    public List<IndexedRow> RowsOf(Scope scope) => byScope.GetValueOrDefault(scope) ?? [];
}
