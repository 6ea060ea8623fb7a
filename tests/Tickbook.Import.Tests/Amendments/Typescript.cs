using System.Net;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Tests.Amendments;

/// <summary>A word, or the part of one that has a single mark: "u" for underlined, "s" for struck, or none.</summary>
internal sealed record Run(string Text, string Mark);

/// <summary>A paragraph (one row of one cell) or a table, for a PDF program to set. Parsed without the importer's help.</summary>
internal sealed partial record Typescript(List<List<List<Run>>> Rows, bool IsTable)
{
    public int Columns => Rows.Max(row => row.Count);

    public static List<Typescript> Parse(string text)
    {
        var blocks = new List<Typescript>();
        foreach (var block in BlankLine().Split(NotPrinted().Replace(text, "")).Where(block => block.Trim() != ""))
        {
            var lines = block
                .Trim('\n')
                .Split('\n')
                .Select(line => line.StartsWith('|') ? line.Trim('|').Replace('|', '\t') : line)
                .ToList();
            if (block.Contains('\t') || block.Contains('|'))
            {
                blocks.Add(
                    new Typescript([.. lines.Select(line => line.TrimEnd('\t').Split('\t').Select(Runs).ToList())], IsTable: true)
                );
            }
            else
            {
                blocks.AddRange(
                    Bullet()
                        .Split(block)
                        .Select(item => new Typescript(
                            [
                                [Runs(item.Replace('\n', ' '))],
                            ],
                            IsTable: false
                        ))
                );
            }
        }

        return blocks;
    }

    public static string Html(string text, string style)
    {
        static string Marked(List<Run> runs) =>
            string.Concat(
                runs.Select(run =>
                    run.Mark == ""
                        ? WebUtility.HtmlEncode(run.Text)
                        : $"<{run.Mark}>{WebUtility.HtmlEncode(run.Text)}</{run.Mark}>"
                )
            );
        static string Row(List<List<Run>> cells, int columns) =>
            $"<tr>{string.Concat(Enumerable.Range(0, columns).Select(i => $"<td>{Marked(cells.ElementAtOrDefault(i) ?? [])}</td>"))}</tr>";

        var body = Parse(text)
            .Select(block =>
                block.IsTable
                    ? $"<table>{string.Concat(block.Rows.Select(row => Row(row, block.Columns)))}</table>"
                    : $"<p>{Marked(block.Rows[0][0])}</p>"
            );
        return $"<!doctype html><meta charset=utf-8><title>Circular</title><style>{style}</style>{string.Concat(body)}";
    }

    private static List<Run> Runs(string cell) =>
        [
            .. Piece()
                .Matches(cell.Trim())
                .Select(piece => new Run(
                    WebUtility.HtmlDecode(piece.Groups["text"].Value),
                    piece.Value.StartsWith("~~") ? "s"
                        : piece.Value.StartsWith("<u>") ? "u"
                        : ""
                )),
        ];

    [GeneratedRegex(@"~~(?<text>.*?)~~|<u>(?<text>.*?)</u>|(?<text>(?:(?!~~|<u>).)+)")]
    private static partial Regex Piece();

    [GeneratedRegex(@"\n *\n")]
    private static partial Regex BlankLine();

    [GeneratedRegex(@"\n(?=- )")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"<!--.*-->|^#+ |^\|-.*\n|\\|\[(?=®)|(?<=®)\]", RegexOptions.Multiline)]
    private static partial Regex NotPrinted();
}
