using System.Text;

namespace Tickbook;

/// <summary>Splits a small CSV text. Loading a CSV library would take longer than a whole question.</summary>
internal sealed class CsvLines
{
    private readonly string text;
    private int at;
    private int line = 1;
    private bool isQuoteOpen;

    /// <param name="text">The table, after <see cref="WithLineFeeds"/>.</param>
    /// <param name="delimiter">By default, the first comma, semicolon or tab in the text.</param>
    public CsvLines(string text, char? delimiter = null)
    {
        this.text = text;
        Delimiter = delimiter ?? (text.AsSpan().IndexOfAny(',', ';', '\t') is >= 0 and var first ? text[first] : ',');
    }

    public char Delimiter { get; }

    /// <summary>The text of the row that was read last.</summary>
    public ReadOnlyMemory<char> Current { get; private set; }

    public static string WithLineFeeds(string text) =>
        text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;

    /// <summary>Goes on from the start of a row.</summary>
    public void MoveTo(int offset)
    {
        at = offset;
        line = 1 + text.AsSpan(0, offset).Count('\n');
    }

    /// <summary>The next row that has any cell filled. Cells after the first <paramref name="wanted"/> may be left out.</summary>
    public RuleTableRow? Next(int wanted = int.MaxValue)
    {
        while (at < text.Length)
        {
            var start = at;
            var firstLine = line++;
            var cells = ReadCells(wanted);
            Current = text.AsMemory(start, Math.Min(at - 1, text.Length) - start);
            if (isQuoteOpen)
            {
                return new RuleTableRow(firstLine, [], "a quote is not closed");
            }

            if (cells.Exists(cell => cell.Length > 0))
            {
                return new RuleTableRow(firstLine, cells, Current.Span.Contains('\uFFFD') ? "the text is not UTF-8" : null);
            }
        }

        return null;
    }

    private List<string> ReadCells(int wanted)
    {
        List<string> cells = [];
        do
        {
            if (cells.Count == wanted && cells.Exists(cell => cell.Length > 0) && SkipsToLineEnd())
            {
                break;
            }

            cells.Add(ReadCell());
        } while (at++ < text.Length && text[at - 1] != '\n');

        return cells;
    }

    // With an odd number of quotes left in the line, a cell may go on in the next line, so the cells must be read.
    private bool SkipsToLineEnd()
    {
        var length = text.AsSpan(at).IndexOf('\n');
        if (length < 0 || text.AsSpan(at, length).Count('"') % 2 != 0)
        {
            return false;
        }

        at += length + 1;
        return true;
    }

    private string ReadCell()
    {
        var start = at;
        var plain = ReadToCellEnd().TrimStart();
        if (plain is not ['"', ..])
        {
            return plain.TrimEnd().ToString();
        }

        at = text.IndexOf('"', start) + 1;
        var cell = new StringBuilder();
        while (text.IndexOf('"', at) is >= 0 and var quote)
        {
            line += text.AsSpan(at, quote - at).Count('\n');
            cell.Append(text, at, quote - at);
            at = quote + 1;
            if (at == text.Length || text[at] != '"')
            {
                return cell.Append(ReadToCellEnd()).ToString().Trim();
            }

            cell.Append(text[at++]);
        }

        isQuoteOpen = true;
        at = text.Length;
        return "";
    }

    private ReadOnlySpan<char> ReadToCellEnd()
    {
        var rest = text.AsSpan(at);
        var cell = rest.IndexOfAny(Delimiter, '\n') is >= 0 and var end ? rest[..end] : rest;
        at += cell.Length;
        return cell;
    }
}
