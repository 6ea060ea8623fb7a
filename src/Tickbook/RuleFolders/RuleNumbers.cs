using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook;

/// <summary>Reads the numbers of one table, which a spreadsheet may have saved with a decimal comma.</summary>
internal sealed partial class RuleNumbers(RuleTableRow header, List<RuleTableRow> rows)
{
    private bool? usesComma;
    private bool settled;

    /// <summary>For tables that Tickbook wrote itself.</summary>
    public static RuleNumbers WithDecimalPoint { get; } = new(new RuleTableRow(1, []), []) { usesComma = false, settled = true };

    /// <summary>Null if the text is no number, or could be read in two ways.</summary>
    public decimal? Read(string text)
    {
        var mayBeGrouped = text.Length > 4 && text[0] != '0' && text[^4] == '.';
        if (!text.Contains(',') && !mayBeGrouped)
        {
            return Parse(text);
        }

        var comma = UsesComma();
        if (comma is null && text.Contains(','))
        {
            return null;
        }

        var pointed = comma == true ? string.Join('.', text.Split(',').Select(part => part.Replace('.', ','))) : text;
        return !pointed.Contains(',') || Grouped().IsMatch(pointed)
            ? Parse(pointed.Replace(",", "", StringComparison.Ordinal))
            : null;
    }

    // Spreadsheets write a small tick as 5E-05.
    private static decimal? Parse(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    [GeneratedRegex(@"^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$")]
    private static partial Regex Grouped();

    // A mark that cannot be a thousands separator.
    [GeneratedRegex(@"^(?![1-9]\d{0,2}[.,]\d{3}$)[\d.,]*\d(?<mark>[.,])\d+$")]
    private static partial Regex Fraction();

    private bool? UsesComma()
    {
        if (!settled)
        {
            var marks = rows.SelectMany(line => line.Cells.Where((_, i) => !IsProse(i)))
                .Where(cell =>
                    Fraction().Match(cell) is { Success: true } match && cell.AsSpan().Count(match.Groups["mark"].Value) == 1
                )
                .Select(cell => cell[cell.AsSpan().LastIndexOfAny('.', ',')])
                .Distinct()
                .ToList();
            usesComma = marks is [var only] ? only == ',' : null;
            settled = true;
        }

        return usesComma;
    }

    private bool IsProse(int column) =>
        header.Cells.ElementAtOrDefault(column)?.ToLowerInvariant() is "clause" or "note" or "grid" or "name" or "source" or "root" or "misprint";
}
