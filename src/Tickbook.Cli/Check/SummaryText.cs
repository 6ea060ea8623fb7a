using Tickbook.Orders;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>The summary of a check: by verdict, code and product, then what went unchecked and how the files were read.</summary>
internal static class SummaryText
{
    private const int Width = 100;
    private const int ProductsShown = 12;
    private const int UnknownProductsShown = 250;

    public static IEnumerable<string> Lines(CheckSummary summary)
    {
        var hidden = summary.Rows - summary.RowsWith(Outcome.Pass) - summary.FirstProblems.Count;
        if (summary.FirstProblems.Count > 0 && hidden > 0)
        {
            yield return $"Only the first {summary.FirstProblems.Count} problems are shown. "
                + $"For the other {Count.Grouped(hidden)} too, add --format csv --only-problems.";
        }

        var files = summary.Files.Count > 1 ? $" in {Count.Of(summary.Files.Count, "file")}" : "";
        yield return $"{Count.Of(summary.Rows, "row")}{files}: "
            + $"{Of(Outcome.Pass)}, {Of(Outcome.Warn)}, {Of(Outcome.Unknown)}, {Of(Outcome.Reject)}, {Of(Outcome.Error)}";
        foreach (var line in TextTable.Lines(Counts(summary), "  ").Concat(Readings(summary.Files)))
        {
            yield return line;
        }

        if (summary.UnknownProducts.Count > 0)
        {
            yield return "Note: Rows of unknown products were not checked. 'tickbook import' adds products from Eurex's own lists.";
        }

        foreach (var note in summary.Notes)
        {
            yield return $"Note: {note}";
        }

        string Of(Outcome verdict) => $"{Count.Grouped(summary.RowsWith(verdict))} {verdict.Name()}";
    }

    private static IEnumerable<string[]> Counts(CheckSummary summary) =>
        [
            .. List("Codes", summary.Codes.Select(Counted)),
            .. List("Problems by product", summary.ProblemsByProduct.Select(Counted), ProductsShown),
            .. List("Unknown products", summary.UnknownProducts.Select(Counted), UnknownProductsShown),
            .. List("Unchecked", summary.Unchecked.Select(Counted)),
        ];

    // Files that were read alike are described once.
    public static IEnumerable<string> Readings(IEnumerable<FileDescription> files) =>
        files
            .GroupBy(file => string.Join('\n', file.Lines))
            .SelectMany(alike =>
            {
                var others = alike.Count() > 1 ? $" and {Count.Of(alike.Count() - 1, "other file")}" : "";
                var lines = alike.First().Lines;
                return lines.Skip(1).Select(line => $"  {line}").Prepend($"{alike.First().Name}{others}: {lines[0]}");
            });

    private static IEnumerable<string[]> List(string title, IEnumerable<string> items, int most = int.MaxValue)
    {
        var all = items.ToList();
        List<string> lines = [];
        foreach (var item in all.Count > most ? [.. all[..most], $"and {Count.Grouped(all.Count - most)} more"] : all)
        {
            if (lines.Count > 0 && lines[^1].Length + item.Length < Width)
            {
                lines[^1] += $" {item},";
            }
            else
            {
                lines.Add($"{item},");
            }
        }

        return lines.Select((line, i) => new[] { i == 0 ? title : "", i == lines.Count - 1 ? line[..^1] : line });
    }

    private static string Counted(NamedCount count) => $"{count.Name} ({Count.Grouped(count.Rows)})";
}
