namespace Tickbook;

/// <summary>Reads one table of a rule folder, for programs that keep their tables in other forms than plain CSV.</summary>
/// <param name="file">The table's path, for messages.</param>
/// <param name="stream">The table's bytes.</param>
/// <param name="isColumn">Whether a text names a column of this table. It helps to find the header.</param>
/// <returns>The header, and then every row.</returns>
/// <exception cref="InputException">The file is no table.</exception>
public delegate IEnumerable<RuleTableRow> RuleTableReader(string file, Stream stream, Func<string, bool> isColumn);

/// <summary>The header or a row of a rule table.</summary>
/// <param name="Line">Its line in the file, counted from 1.</param>
/// <param name="Cells">Its cells, without the spaces around them.</param>
/// <param name="Fault">Why its cells cannot be trusted, if they cannot.</param>
public sealed record RuleTableRow(long Line, IReadOnlyList<string> Cells, string? Fault = null);

/// <summary>The library's own <see cref="RuleTableReader"/>, for plain CSV.</summary>
internal static class RuleTable
{
    public static IEnumerable<RuleTableRow> ReadCsv(string file, Stream stream, Func<string, bool> isColumn)
    {
        using var reader = new StreamReader(stream);
        var lines = new CsvLines(CsvLines.WithLineFeeds(reader.ReadToEnd()));
        while (lines.Next() is { } row)
        {
            yield return row;
        }
    }
}
