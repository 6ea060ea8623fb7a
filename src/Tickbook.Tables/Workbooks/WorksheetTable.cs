namespace Tickbook.Tables;

/// <summary>Reads the rows of one sheet from its first.</summary>
internal interface ISheetReader : IDisposable
{
    /// <summary>Puts the next row into an empty builder, without the cells past its width. Returns false at the end.</summary>
    bool ReadRow(RowBuilder row);
}

/// <summary>A sheet of a workbook. Only one reader of a workbook is in use at a time.</summary>
internal sealed record Worksheet(string Name, Func<ISheetReader> Open);

/// <summary>The table on a sheet. A row's line is its number in the sheet.</summary>
internal sealed class WorksheetTable : SplitTable
{
    // With fewer known names than this, a sheet is only read if no other has more.
    private const int EnoughNames = 2;

    // The search for the header keeps only this much of a text, which is enough to see that it is no known name.
    private const int LongestText = 2 * TableLimits.ColumnNameLength;

    private readonly ISheetReader reader;

    private WorksheetTable(SourceFile file, ISheetReader reader, HeaderRow header, string? sheet, bool isOneOfSeveral)
        : base(file)
    {
        this.reader = reader;
        Header = header.Names;
        HeaderLine = header.Line;
        MissingHeaderHint = header.Doubt;
        Sheet = sheet;
        Name = isOneOfSeveral ? $"{file.Name}[{sheet}]" : file.Name;
        IsOneOfSeveral |= isOneOfSeveral;
        (_, Traits) = Degiro.Recognise(Header);
    }

    public override TableForm Form => TableForm.Worksheet;

    public override string Description => Sheet is null ? "a workbook" : $"the sheet {SafeText.Quote(Sheet)}";

    public override IReadOnlyList<string> Header { get; }

    /// <summary>The sheet that the caller named, or else every sheet whose header the caller knows.</summary>
    public static IEnumerable<Table> Read(SourceFile file, IReadOnlyList<Worksheet> sheets)
    {
        var chosen = Choose(file, sheets);
        foreach (var (sheet, header) in chosen)
        {
            using var reader = sheet.Open();
            yield return new WorksheetTable(file, reader, header, sheets.Count > 1 ? sheet.Name : null, chosen.Count > 1);
        }
    }

    public static InputException TooLarge(SourceFile file, string what, long limit) =>
        file.Fault($"is too large a workbook: {what} is past {TableLimits.InMiB(limit)}. Save it as CSV");

    public static InputException Damaged(SourceFile file, string cause) =>
        file.Fault($"is a damaged or protected workbook: {SafeText.Shorten(cause, 120)}");

    protected override bool ReadRow(RowBuilder row)
    {
        while (reader.ReadRow(row))
        {
            if (row.Line > HeaderLine)
            {
                return true;
            }

            row.Clear();
        }

        return false;
    }

    private static List<(Worksheet Sheet, HeaderRow Header)> Choose(SourceFile file, IReadOnlyList<Worksheet> sheets)
    {
        var wanted = file.Shape.Sheet is { } name ? Named(sheets, name) : sheets;
        var filled = new List<(Worksheet Sheet, HeaderRow Header)>();
        foreach (var sheet in wanted)
        {
            if (HeaderSearch.Find(file, [HeaderRows(sheet, file.Shape)]) is { } header)
            {
                filled.Add((sheet, header));
            }
        }

        if (filled.Count == 0)
        {
            file.Skip(
                file.Shape.Sheet is { } missing && wanted.Count == 0
                    ? $"has no sheet {SafeText.Quote(missing)}. Its sheets are {Names(sheets)}"
                    : "is empty"
            );
            return [];
        }

        var best = filled.MaxBy(sheet => sheet.Header.Known);
        var chosen =
            best.Header.Known == 0 || file.Shape.WantsOneTable
                ? [best]
                : filled.FindAll(sheet => sheet.Header.Known >= Math.Min(best.Header.Known, EnoughNames));
        foreach (var (sheet, header) in filled.Except(chosen))
        {
            file.SkipSheet(sheet.Name, $"has no header with the columns that are read. {header.Doubt}".TrimEnd(' ', '.'));
        }

        return chosen;
    }

    // Excel does not allow two names that differ only in case.
    private static Worksheet[] Named(IReadOnlyList<Worksheet> sheets, string name) =>
        [.. sheets.Where(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)).Take(1)];

    private static string Names(IEnumerable<Worksheet> sheets) =>
        SafeText.Shorten(string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'")), 300);

    private static IEnumerable<HeaderRow> HeaderRows(Worksheet sheet, TableShape shape)
    {
        using var reader = sheet.Open();
        for (var row = new RowBuilder(TableLimits.Columns); reader.ReadRow(row); row.Clear())
        {
            if (!row.IsEmpty)
            {
                var names = Array.ConvertAll(row.Texts(), name => name[..Math.Min(name.Length, LongestText)]);
                yield return new HeaderRow(names, shape.CountKnown(names), row.Line);
            }
        }
    }
}
