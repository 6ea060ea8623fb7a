namespace Tickbook.Import;

/// <summary>Turns reference data into facts. All tables of a kind are read as one, since a product may span two pages.</summary>
internal sealed class ReferenceImport(List<ReferenceTable> tables, Draft draft, DraftManifest manifest, Rulebook beneath)
{
    // The review holds all rules of each product in memory. Eurex lists about 3,000.
    public const int MostProducts = 20_000;

    private readonly HashSet<ReferenceTable> used = [];

    public Draft Draft => draft;

    public Remarks Remarks => draft.Remarks;

    public Rulebook Known => beneath;

    public DateOnly Day => manifest.Effective;

    /// <summary>The first day on which a fact of this import may hold.</summary>
    public DateOnly FirstDay => manifest.NotBefore ?? Day;

    /// <summary>Whether the tables are known to hold every page.</summary>
    public bool IsWhole { get; init; }

    public void Run()
    {
        if (!IsWhole)
        {
            ReportPages();
        }

        if (
            tables.SelectMany(table => table.Rows).Select(row => row.Text(row.Kind.ProductColumn)).Distinct().Count()
            > MostProducts
        )
        {
            var largest = tables.MaxBy(table => table.Rows.Count)!;
            throw new InputException(
                largest.Origin.File,
                null,
                $"brings the import to more than the limit of {MostProducts:N0} products"
            );
        }

        ProductFacts.State(this);
        TradingParameters.State(this);
        TesProfiles.State(this, TickRules.State(this));
        Holidays.State(this);
        VendorCodes.State(this);
        TradingHoursReply.State(this, Expirations.State(this));
    }

    /// <summary>Whether any row of the table was understood.</summary>
    public bool Used(ReferenceTable table) => used.Contains(table);

    /// <summary>The rulebook with the facts so far.</summary>
    public Rulebook Preview() => new DraftFolder(draft, manifest, beneath).Rules;

    /// <summary>
    /// Reads each row of a kind. A reader gives null for a row that it leaves out; an unusable row is reported.
    /// </summary>
    public List<T> Read<T>(ReferenceKind kind, Func<ReferenceRow, T?> read)
        where T : class
    {
        List<T> values = [];
        foreach (var record in RowsOf(kind))
        {
            try
            {
                if (IsOwnId(record) && read(record) is { } value)
                {
                    values.Add(value);
                    used.Add(record.Table);
                }
            }
            catch (UnusableRowException fault)
            {
                Remarks.Add(RemarkKind.NotUnderstood, record.Origin, $"The row is left out: {fault.Message}.");
            }
        }

        return values;
    }

    public HashSet<string> ProductsIn(ReferenceKind kind) => [.. RowsOf(kind).Select(row => row.Keyword(kind.ProductColumn))];

    /// <summary>The products whose rows of a kind may go on in a page that was not given.</summary>
    public HashSet<string> CutOff(ReferenceKind kind) =>
        LacksLastPage(kind)
            ?
            [
                .. tables
                    .Where(table => table.Kind == kind && table.HasNextPage == true && table.Rows.Count > 0)
                    .Select(table => table.Rows[^1].Keyword(kind.ProductColumn)),
            ]
            : [];

    /// <summary>Whether the row is about single contracts. If not, it is reported as left out.</summary>
    public bool IsOutright(ReferenceRow record)
    {
        var type = record.Keyword("InstrumentType");
        if (!InstrumentTypes.IsOutright(type))
        {
            LeaveOut(record, "InstrumentType", InstrumentTypes.IsKnown(type));
        }

        return InstrumentTypes.IsOutright(type);
    }

    /// <summary>
    /// Reports that rows with this value in the column are not imported. An unknown spelling is not understood.
    /// </summary>
    public void LeaveOut(ReferenceRow record, string column, bool isKnown = true) =>
        Remarks.Add(
            isKnown ? RemarkKind.LeftOut : RemarkKind.NotUnderstood,
            record.Origin,
            $"Rows of {record.Kind.Title} with {(isKnown ? "another" : "an unknown")} {column}.",
            record.Text(column) ?? "none"
        );

    private IEnumerable<ReferenceRow> RowsOf(ReferenceKind kind) =>
        tables.Where(table => table.Kind == kind).SelectMany(table => table.Rows);

    private bool IsOwnId(ReferenceRow record)
    {
        if (!beneath.Facts.Aliases.TryGetValue(record.Product, out var alias))
        {
            return true;
        }

        Remarks.Doubt(
            record.Origin,
            "The rulebook takes this ID for a misprint, so its rows are left out.",
            $"{record.Product} (for {alias.Value})"
        );
        return false;
    }

    private bool LacksLastPage(ReferenceKind kind) =>
        tables.Exists(table => table.Kind == kind && table.HasNextPage == true)
        && !tables.Exists(table => table.Kind == kind && table.HasNextPage == false);

    private void ReportPages()
    {
        foreach (var pages in tables.Where(table => table.HasNextPage is not null).GroupBy(table => table.Kind))
        {
            var query = pages.Key.Query;
            if (LacksLastPage(pages.Key))
            {
                var text = $"{query} is one page of several, and the last is missing. Import all pages together.";
                Remarks.Add(RemarkKind.Incomplete, pages.Last().Origin, text);
            }
            else if (pages.Count() > 1)
            {
                Remarks.Doubt(
                    pages.Last().Origin,
                    $"{query} comes in {pages.Count()} pages. Pages have no numbers, so a missing one would not show."
                );
            }
        }
    }
}
