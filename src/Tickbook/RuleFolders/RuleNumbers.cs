using System.Buffers;
using System.Text;

namespace Tickbook;

/// <summary>Settles the decimal mark of one table, which a spreadsheet may have saved with a decimal comma.</summary>
internal sealed class RuleNumbers(RuleTableRow header, List<RuleTableRow> rows)
{
    private char? mark;
    private bool isSettled;

    /// <summary>For tables that Tickbook wrote itself.</summary>
    public static RuleNumbers WithDecimalPoint { get; } = new(new RuleTableRow(1, []), []) { mark = '.', isSettled = true };

    /// <summary>Null if the text is no number, or could be read in two ways.</summary>
    public decimal? Read(string text)
    {
        var mayBeGrouped = text.Length > 4 && text[0] != '0' && text[^4] == '.';
        if (!text.Contains(',') && !mayBeGrouped)
        {
            return Parse(text, '.');
        }

        if (!isSettled)
        {
            var marks = rows.SelectMany(row => row.Cells.Where((_, i) => !IsProse(i))).Select(MarkShownBy).OfType<char>();
            mark = marks.Distinct().ToList() is [var only] ? only : null;
            isSettled = true;
        }

        return mark is null && text.Contains(',') ? null : Parse(text, mark ?? '.');
    }

    private static decimal? Parse(string text, char mark) =>
        DecimalText.Parse(Encoding.UTF8.GetBytes(text), mark, out var number) == OperationStatus.Done ? number : null;

    // A number shows its mark if it can be read with only one of the two.
    private static char? MarkShownBy(string cell) =>
        (Parse(cell, '.'), Parse(cell, ',')) switch
        {
            (not null, null) when cell.Contains('.') => '.',
            (null, not null) when cell.Contains(',') => ',',
            _ => null,
        };

    private bool IsProse(int column) =>
        header.Cells.ElementAtOrDefault(column)?.ToLowerInvariant()
            is "clause"
                or "note"
                or "grid"
                or "name"
                or "source"
                or "circular"
                or "root";
}
