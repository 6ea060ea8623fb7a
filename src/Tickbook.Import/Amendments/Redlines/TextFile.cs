using Tickbook.Tables;

namespace Tickbook.Import.Amendments;

/// <summary>An amendment saved as text or Markdown, in any of the encodings that tables are read in.</summary>
internal static class TextFile
{
    public static List<Letter> Read(byte[] content, int mostLetters)
    {
        var text = CellText.DecodeFile(content);
        var letters = new List<Letter>();
        var line = 1;
        foreach (var value in text.Replace("\r\n", "\n", StringComparison.Ordinal).TrimStart('\uFEFF').Take(mostLetters))
        {
            // A form feed ends a page's last line, but editors do not count it.
            var endsLine = value is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';
            letters.Add(new Letter(endsLine || value == '\f' ? '\n' : value, Mark.None, line));
            line += endsLine ? 1 : 0;
        }

        return letters;
    }
}
