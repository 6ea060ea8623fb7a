namespace Tickbook.Import;

/// <summary>Counts the rows of all files of one import, which are held in memory together, and keeps equal cells once.</summary>
internal sealed class RowBudget
{
    public const int MostRows = 500_000;

    private readonly HashSet<string> texts = [];
    private int rows;

    /// <exception cref="InputException">The import has too many rows.</exception>
    public void Count(string path)
    {
        if (++rows > MostRows)
        {
            throw new InputException(path, null, $"brings the import to more than the limit of {MostRows:N0} rows");
        }
    }

    public string Share(string text) => texts.Add(text) || !texts.TryGetValue(text, out var same) ? text : same;
}
