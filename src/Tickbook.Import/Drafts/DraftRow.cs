namespace Tickbook.Import;

/// <summary>A row for a table of the rule folder, with its cells by column, and where it was read.</summary>
internal sealed record DraftRow(string Table, IReadOnlyDictionary<string, string> Cells, Origin Origin)
{
    /// <summary>Whether the row stays as its passage prints it. Other rows that say the same are joined.</summary>
    public bool IsAsPrinted { get; init; }

    public string this[string column] => Cells.GetValueOrDefault(column, "");

    /// <summary>The columns that state something.</summary>
    public IEnumerable<string> ValueColumns => Cells.Keys.Where(column => column is not ("scope" or "id" or "clause" or "note"));

    public DraftRow With(string column, string text) =>
        this with
        {
            Cells = new Dictionary<string, string>(Cells) { [column] = text },
        };

    /// <summary>The row with just one of its values.</summary>
    public DraftRow Only(string column) =>
        this with
        {
            Cells = Cells.ExceptBy(ValueColumns.Where(other => other != column), cell => cell.Key).ToDictionary(),
        };
}
