using Tickbook.Orders;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>Problems for a person to read: where, what is wrong, what would be right, and who says so.</summary>
internal static class ProblemTable
{
    public static IEnumerable<string> Lines(IEnumerable<RowVerdict> problems) => TextTable.Lines(problems.SelectMany(Rows));

    private static IEnumerable<string[]> Rows(RowVerdict row)
    {
        string[] lead =
        [
            $"{row.File}:{row.Line}",
            SafeText.Shorten(row.Id, 40),
            SafeText.Shorten(row.Product, 16),
            row.Verdict.Outcome.Name(),
        ];
        string[] below = ["", "", "", ""];
        foreach (var finding in row.Verdict.Findings)
        {
            yield return [.. lead, $"{finding.Code}: {finding.Message}"];
            lead = below;
            if (finding.Source is { } source)
            {
                yield return [.. below, source.ToString()];
            }
        }
    }
}
