namespace Tickbook;

/// <summary>Reads a file as a table whose header has some of these columns.</summary>
/// <exception cref="InputException">The file is no table.</exception>
internal delegate RuleTable TableReader(string file, Stream stream, string[] columns);

/// <summary>A line of a table. <paramref name="Fault"/> says why its cells cannot be trusted.</summary>
internal sealed record TableLine(long Number, string[] Cells, string? Fault = null);

/// <summary>The cells of a rule table, trimmed.</summary>
internal sealed record RuleTable(string File, TableLine Header, List<TableLine> Lines)
{
    public static string ColumnName(string header) => header.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');

    /// <summary>The library's own reader, for plain CSV.</summary>
    public static RuleTable ReadCsv(string file, Stream stream, string[] columns)
    {
        using var reader = new StreamReader(stream);
        var lines = CsvLines.Split(reader.ReadToEnd());
        return lines.Count > 0
            ? new RuleTable(file, lines[0], lines[1..])
            : throw new InputException(file, 1, $"has no header. Its columns are {string.Join(", ", columns)}");
    }
}
