namespace Tickbook;

/// <summary>The regular strikes by term. Its columns run from a term of 1 without a gap, and may end.</summary>
internal sealed class StrikeGrid(string name, StrikeColumn[] columns)
{
    private string? words;

    public string Name => name;

    public StrikeColumn[] Columns => columns;

    public StrikeColumn? ColumnFor(int term)
    {
        foreach (var column in columns)
        {
            if (term <= column.LastTerm)
            {
                return column;
            }
        }

        return null;
    }

    public override string ToString() => words ??= string.Join<StrikeColumn>("; ", columns);
}
