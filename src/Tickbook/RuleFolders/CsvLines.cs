using System.Text;

namespace Tickbook;

/// <summary>Splits a small CSV text. A vectorised reader would spend longer in the JIT than a whole question takes.</summary>
internal static class CsvLines
{
    /// <summary>The lines that have any cell, split by the first comma, semicolon or tab that the text holds.</summary>
    public static List<TableLine> Split(string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') + "\n";
        var delimiter = text.IndexOfAny([',', ';', '\t']) is >= 0 and var first ? text[first] : ',';
        List<TableLine> lines = [];
        List<string> cells = [];
        var cell = new StringBuilder();
        var (line, start, inQuotes) = (1, 1, false);
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            line += letter == '\n' ? 1 : 0;
            if (letter == '"' && inQuotes && text[i + 1] == '"')
            {
                cell.Append(text[i++]);
            }
            else if (letter == '"' && (inQuotes || string.IsNullOrWhiteSpace(cell.ToString())))
            {
                inQuotes = !inQuotes;
            }
            else if (inQuotes || (letter != delimiter && letter != '\n'))
            {
                cell.Append(letter);
            }
            else
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
                if (letter == '\n')
                {
                    EndLine();
                }
            }
        }

        if (inQuotes)
        {
            lines.Add(new TableLine(start, [], "a quote is not closed"));
        }

        return lines;

        void EndLine()
        {
            if (cells.Exists(filled => filled.Length > 0))
            {
                var isGarbled = cells.Exists(filled => filled.Contains('\uFFFD'));
                lines.Add(new TableLine(start, [.. cells], isGarbled ? "the text is not UTF-8" : null));
            }

            cells.Clear();
            start = line;
        }
    }
}
