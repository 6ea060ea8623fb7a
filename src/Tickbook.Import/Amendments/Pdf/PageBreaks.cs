using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Undoes what page breaks do to the text: repeated headers and footers, and rows that are cut in two.</summary>
internal static partial class PageBreaks
{
    /// <summary>Removes the lines that every page repeats. One copy of each is returned, to be read like other text.</summary>
    public static (List<PageRow> Headers, List<PageRow> Footers) RemoveRunningLines(List<List<PageRow>> pages)
    {
        List<PageRow> Remove(Index edge)
        {
            var lines = new List<PageRow>();
            while (pages.Count > 1 && Repeats(pages, edge))
            {
                lines.Add(pages[0][edge]);
                pages.ForEach(rows => rows.RemoveAt(edge.GetOffset(rows.Count)));
            }

            return lines.FindAll(line => !PageNumber().IsMatch(line.Letters().Text()));
        }

        return (PageLayout.Rows(Remove(0)), [.. Remove(^1).AsEnumerable().Reverse()]);
    }

    /// <summary>Moves the rest of a row's wrapped cells, found under the repeated table header, back to their row.</summary>
    public static void MendRows(List<List<PageRow>> pages)
    {
        var seen = new HashSet<string>();
        foreach (var (before, after) in pages.Zip(pages.Skip(1)))
        {
            seen.UnionWith(before.Where(row => row.Fragments.Count > 1).Select(row => row.Letters().Text()));
            if (
                before is [.., var start]
                && after.Find(row => !seen.Contains(row.Letters().Text())) is { } rest
                && IsRestOf(start, rest)
            )
            {
                var drop = start.Bottom + start.Size - rest.Top;
                rest.Fragments.ForEach(fragment => fragment.Baseline += drop);
                start.Fragments.AddRange(rest.Fragments);
                after.Remove(rest);
            }
        }
    }

    private static bool Repeats(List<List<PageRow>> pages, Index edge)
    {
        if (pages.Exists(rows => rows.Count == 0 || Math.Abs(rows[edge].Top - pages[0][edge].Top) > 2))
        {
            return false;
        }

        var first = Parts(pages[0][edge]);
        return pages
            .Select((rows, page) => (Parts: Parts(rows[edge]), Number: (page + 1).ToString(CultureInfo.InvariantCulture)))
            .All(row =>
                row.Parts.Length == first.Length
                && row.Parts.Zip(first).All(part => part.First == part.Second || (part.First, part.Second) == (row.Number, "1"))
            );
    }

    private static string[] Parts(PageRow row) => Digits().Split(row.Letters().Text());

    // A row cut in two keeps its borders, and its second part fills fewer cells.
    private static bool IsRestOf(PageRow start, PageRow rest) =>
        rest.IsRuled
        && rest.HasText
        && start.HasText
        && rest.Borders.Select(x => Math.Round(x)).Distinct().SequenceEqual(start.Borders.Select(x => Math.Round(x)).Distinct())
        && rest.IsPartOf(start);

    [GeneratedRegex(@"(\d+)")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^[\s–-]*\d+(?: ?(?:/|of) ?\d+)?[\s–-]*$")]
    private static partial Regex PageNumber();
}
