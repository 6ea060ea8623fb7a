using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>The header of a table that has a row for each product: Annex A, B or D, or a table of ticks or block sizes.</summary>
/// <param name="Class">
/// The class of its products. Null if the table only gives rules to products that are listed elsewhere.
/// </param>
/// <param name="Annex">The annex or section that it stands in.</param>
/// <param name="Columns">The columns after the name.</param>
internal sealed partial record ListingHeader(string? Class, string Annex, IReadOnlyList<PrintedColumn> Columns)
{
    public const string Id = "id";
    public const string Tick = "min_tick";
    public const string TermInYears = "max_term_years";
    public const string Threshold = "threshold";
    public const string LadderTick = "ladder_tick";

    private const string Numeral = @"(?: ?\([IV1-9]+(?: ?[-–] ?[IV1-9]+)?\))?";
    private const string Positive = "(?![0.,]+(?: |$))" + Figures.Digits;

    private const string MinimumChange = "(?:Minimum Price Change|Minimale Preis(?:ver)?änderung|Kleinste Preisveränderung)";
    private const string Block =
        "(?:Minimum Block (?:Trade )?Size|Minimum number of (?:traded )?contracts(?: traded)?"
        + "|Mindestanzahl (?:der )?(?:(?:zu handelnde|gehandelte)[nr] )?Kontrakte"
        + "|Mindest(?:block|auftrags)?größe(?: für Block-?(?:geschäfte|[- ]?Trades))?)";

    public static PrintedColumn[] BlockColumns { get; } =
    [
        PrintedColumn.Of("block_tes", Block + @"(?: \(TES\)| TES)?", Figures.Whole),
        PrintedColumn.Of(
            "block_enlight",
            Block + @" \((?:Eurex )?EnLight[^()]{0,30}\)|(?:" + Block + " )?Eurex EnLight(?: (?:and|und) QTPIP)?",
            Figures.Whole
        ),
    ];

    private static PrintedColumn[] Kinds { get; } =
    [
        PrintedColumn.Of(Id, Spelling.ProductTitle, Spelling.ProductId),
        PrintedColumn.Of("group", Spelling.GroupTitle, Spelling.GroupId),
        PrintedColumn.Of("cash_market", "(?:Cash[- ]Market|Kassamarkt)[- ]?ID", $"(?!{Spelling.GroupId})[A-Z][A-Z0-9]{{3}}"),
        PrintedColumn.Of("currency", "Currency|Währung", "[A-Z]{3}"),
        PrintedColumn.Of("contract_size", "Contract Size|Kontraktgrö(?:ß|ss)e", Positive),
        PrintedColumn.Of("max_term_months", @"Maximum Term \(Months\)|Maximale Laufzeit \(Monate\)", "[1-9][0-9]{0,2}"),
        PrintedColumn.Of(TermInYears, @"Maximum Term \(Years\)|Maximale Laufzeit \(Jahre\)", "[1-9][0-9]?"),
        PrintedColumn.Of(Tick, MinimumChange + @"(?: \(?in (?:points|Punkten)\)?)?", Positive),
        .. BlockColumns,
        PrintedColumn.Of(
            LadderTick,
            MinimumChange
                + " (?:(?:below|between|above) thresholds?|(?:unter|ober|über|zwischen)(?:halb)? (?:de[mnrs] )?"
                + "(?:Prämien)?schwell\\w+)"
                + Numeral,
            Positive
        ),
        PrintedColumn.Of(
            Threshold,
            "(?:Premium Threshold|Prämienschwellenwert|Prämienschwelle|Schwellenwert)" + Numeral,
            Positive
        ),
    ];

    public bool HasThresholds => Columns.Any(column => column.Field == Threshold);

    public bool IsOfOptions => Class == "stock-option";

    public bool IsOfFutures => Class is not null && !IsOfOptions;

    public string Clause => HasThresholds && IsOfOptions ? $"§2.6.11 and {Annex}" : Annex;

    public static ListingHeader? Read(ref Passage passage, Outline outline)
    {
        if ((passage.Match(FirstTitle()) ?? passage.Match(ProductTitle())) is not { } first)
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
            var found when found["futures"].Success => new ListingHeader("stock-future", "Annex A", columns),
            _ => new ListingHeader(null, outline.Clause("Contract Specifications"), columns),
        };
    }

    private static bool IsSound(List<PrintedColumn> columns)
    {
        var counts = columns.CountBy(column => column.Field).ToDictionary();
        counts.Remove(Threshold, out var thresholds);
        counts.Remove(LadderTick, out var ticks);
        return ticks == (thresholds == 0 ? 0 : thresholds + 1) && counts.Values.All(count => count == 1);
    }

    /// <summary>The title of a column of names, in a table that may hold products of any class.</summary>
    [GeneratedRegex(@"\G(?:Produ[ck]t|Contract|Kontrakt)(?! ID| Class| Size)", RegexOptions.IgnoreCase)]
    public static partial Regex ProductTitle();

    [GeneratedRegex(
        @"\G(?:(?<options>Options|Optionen)|(?<futures>Futures))(?: contracts|-?kontrakte)? (?:on shares of|auf Aktien der"
            + @"|(?<dividends>(?:on the dividends of shares|auf (?:die )?Dividenden (?:von|der) Aktien(?: der)?)"
            + @"(?: \([^()]{0,60}\))?))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FirstTitle();
}
