using nietras.SeparatedValues;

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
        var options = new SepReaderOptions { HasHeader = false, Unescape = true, DisableColCountCheck = true };
        List<TableLine> lines = [];
        try
        {
            using var text = new StreamReader(stream);
            using var reader = options.From(text);
            foreach (var row in reader)
            {
                var cells = new string[row.ColCount];
                for (var i = 0; i < cells.Length; i++)
                {
                    cells[i] = row[i].Span.Trim().ToString();
                }

                var fault = row.Span.Count('"') % 2 != 0 ? "a quote is not closed"
                    : row.Span.Contains('\uFFFD') ? "the text is not UTF-8"
                    : null;
                lines.Add(new TableLine(row.LineNumberFrom, cells, fault));
            }
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException)
        {
            throw new InputException(file, null, "is not a CSV table");
        }

        lines.RemoveAll(line => Array.TrueForAll(line.Cells, cell => cell.Length == 0));
        return lines.Count > 0
            ? new RuleTable(file, lines[0], lines[1..])
            : throw new InputException(file, 1, $"has no header. Its columns are {string.Join(", ", columns)}");
    }
}
