namespace Tickbook;

/// <summary>A table that a rule folder may hold.</summary>
/// <param name="Name">The file's name without its extension.</param>
/// <param name="OwnColumns">The columns that not every table has.</param>
/// <param name="Read">Turns the rows into facts.</param>
/// <param name="FixedScope">The kind of scope that all rows have, if the table has no <c>scope</c> column.</param>
internal sealed record TableKind(
    string Name,
    string[] OwnColumns,
    Action<List<RuleRow>, FactSink> Read,
    ScopeKind? FixedScope = null
)
{
    public string[] Columns { get; } = [.. OwnColumns, "clause", "note", "basis", "source", "circular", "effective", "firm_days"];

    /// <summary>The column that says what a row speaks of.</summary>
    public string IdColumn =>
        FixedScope switch
        {
            ScopeKind.Grid => "grid",
            ScopeKind.Underlying => "name",
            _ => "id",
        };

    public List<Scope> ScopesOf(TextRow row) =>
        FixedScope is ScopeKind.Grid or ScopeKind.Underlying
            ? [new Scope(FixedScope.Value, row.Required(IdColumn))]
            : row.Scopes(FixedScope);

    public bool IsColumn(string header) => Array.IndexOf(Columns, ColumnName(header)) >= 0;

    /// <summary>The place of each column in the header.</summary>
    /// <exception cref="InputException">A column is unknown or stands twice, or the clause has none.</exception>
    public Dictionary<string, int> FindColumns(string file, RuleTableRow header)
    {
        Dictionary<string, int> columns = [];
        for (var i = 0; i < header.Cells.Count; i++)
        {
            var name = ColumnName(header.Cells[i]);
            if (name.Length == 0 || name.StartsWith("unnamed:", StringComparison.Ordinal))
            {
                continue;
            }

            if (!IsColumn(name))
            {
                throw Fault($"unknown column '{header.Cells[i]}'. The columns are {string.Join(", ", Columns)}");
            }

            if (!columns.TryAdd(name, i))
            {
                throw Fault($"the column '{header.Cells[i]}' stands twice");
            }
        }

        return columns.ContainsKey("clause") ? columns : throw Fault("the column 'clause' is missing");

        InputException Fault(string cause) => new(file, header.Line, cause);
    }

    private static string ColumnName(string header) => header.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
}
