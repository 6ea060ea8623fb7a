using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>The header of a table that has a row for each product: Annex A, B or D, or a table of premium thresholds.</summary>
internal sealed partial record ListingHeader(string Class, string Annex, IReadOnlyList<PrintedColumn> Columns)
{
    public const string Id = "id";
    public const string Tick = "min_tick";
    public const string TermInYears = "max_term_years";
    public const string Threshold = "threshold";
    public const string LadderTick = "ladder_tick";

    private const string Numeral = @"(?: ?\([IV1-9]+(?: ?[-–] ?[IV1-9]+)?\))?";
    private const string Positive = "(?![0.,]+(?: |$))" + Figures.Digits;

    private static readonly PrintedColumn[] Kinds =
    [
        PrintedColumn.Of(Id, "Product[- ]?ID", Spelling.ProductId),
        PrintedColumn.Of("group", "Group[- ]?ID", Spelling.GroupId),
        PrintedColumn.Of("cash_market", "Cash[- ]Market[- ]?ID", $"(?!{Spelling.GroupId})[A-Z][A-Z0-9]{{3}}"),
        PrintedColumn.Of("currency", "Currency", "[A-Z]{3}"),
        PrintedColumn.Of("contract_size", "Contract Size", Positive),
        PrintedColumn.Of("max_term_months", @"Maximum Term \(Months\)", "[1-9][0-9]{0,2}"),
        PrintedColumn.Of(TermInYears, @"Maximum Term \(Years\)", "[1-9][0-9]?"),
        PrintedColumn.Of(Tick, "Minimum Price Change", Positive),
        PrintedColumn.Of("block_tes", @"Minimum Block Trade Size(?: \(TES\))?", Figures.Whole),
        PrintedColumn.Of("block_enlight", @"Minimum Block Trade Size \((?:Eurex )?EnLight[^()]{0,30}\)", Figures.Whole),
        PrintedColumn.Of(LadderTick, "Minimum Price Change (?:below|between|above) thresholds?" + Numeral, Positive),
        PrintedColumn.Of(Threshold, "Premium Threshold" + Numeral, Positive),
    ];

    public bool HasThresholds => Columns.Any(column => column.Field == Threshold);

    public bool IsOfOptions => Annex == "Annex B";

    public string Clause => HasThresholds ? $"§2.6.11 and {Annex}" : Annex;

    public static ListingHeader? Read(ref Passage passage)
    {
        if (passage.Match(FirstTitle()) is not { } first)
        {
            return null;
        }

        var after = passage.After(first);
        var columns = PrintedColumn.ReadTitles(ref after, Kinds);
        if (columns is not [{ Field: Id }, _, ..] || after.Gap is Gap.Cell or Gap.EmptyCell || !IsSound(columns))
        {
            return null;
        }

        passage = after;
        return first.Groups switch
        {
            var found when found["options"].Success => new ListingHeader("stock-option", "Annex B", columns),
            var found when found["dividends"].Success => new ListingHeader("stock-dividend-future", "Annex D", columns),
            _ => new ListingHeader("stock-future", "Annex A", columns),
        };
    }

    private static bool IsSound(List<PrintedColumn> columns)
    {
        var counts = columns.CountBy(column => column.Field).ToDictionary();
        counts.Remove(Threshold, out var thresholds);
        counts.Remove(LadderTick, out var ticks);
        return ticks == (thresholds == 0 ? 0 : thresholds + 1) && counts.Values.All(count => count == 1);
    }

    [GeneratedRegex(
        @"\G(?:(?<options>Options)|Futures)(?: contracts)? on (?:shares of|(?<dividends>the dividends of shares(?: \([^()]{0,60}\))?))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FirstTitle();
}
