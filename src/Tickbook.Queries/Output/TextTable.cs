using System.Text;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>Lines of aligned columns. The last cell of a row is not padded, and does not widen its column.</summary>
public static class TextTable
{
    /// <summary>The rows as lines, with users' text escaped.</summary>
    public static IEnumerable<string> Lines(IEnumerable<string[]> rows, string indent = "")
    {
        var cells = rows.Select(row => Array.ConvertAll(row, SafeText.Escape)).ToList();
        var widths = new int[cells.Count == 0 ? 0 : cells.Max(row => row.Length)];
        foreach (var row in cells)
        {
            for (var i = 0; i < row.Length - 1; i++)
            {
                widths[i] = Math.Max(widths[i], Colours.Width(row[i]));
            }
        }

        return cells.Select(row =>
        {
            var line = new StringBuilder(indent);
            for (var i = 0; i < row.Length; i++)
            {
                line.Append(row[i]).Append(' ', Math.Max(0, widths[i] + 2 - Colours.Width(row[i])));
            }

            return line.ToString().TrimEnd();
        });
    }

    /// <summary>Breaks text at spaces into lines of about <paramref name="width"/> characters.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' '))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
