using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>How an order file was read, so that its owner can see that it was read as meant.</summary>
/// <param name="Name">The file.</param>
/// <param name="Form">Its kind and conventions, in words.</param>
/// <param name="Columns">Each column with the header or the value that was taken for it.</param>
/// <param name="Ignored">The other headers.</param>
/// <param name="Notes">What is missing or doubtful about the file as a whole.</param>
internal sealed record FileDescription(
    string Name,
    string Form,
    IReadOnlyList<ColumnSource> Columns,
    IReadOnlyList<string> Ignored,
    IReadOnlyList<string> Notes
)
{
    private const int LongestName = 40;
    private const int MostIgnored = 40;

    public static FileDescription Of(OrderFile file)
    {
        var (table, layout) = (file.Table, file.Layout);
        var columns = new List<ColumnSource>();
        for (var column = Column.Id; (int)column < ColumnNames.Count; column++)
        {
            if (layout.InHeader(column) || layout.ValueSet(column) is not null)
            {
                columns.Add(new ColumnSource(column.Name(), SafeText.Shorten(SourceOf(column, file), LongestName + 10)));
            }
        }

        var ignored =
            table.Form == TableForm.FixLog
                ? []
                : layout.IgnoredHeaders.Select(name => SafeText.Shorten(name, LongestName)).ToList();
        ignored = ignored.Count > MostIgnored ? [.. ignored[..MostIgnored], $"and {ignored.Count - MostIgnored} more"] : ignored;
        return new FileDescription(table.Name, string.Join(", ", FormOf(file)), columns, ignored, [.. NotesOn(layout)]);
    }

    /// <summary>The description as lines of text, without the file's name.</summary>
    public IEnumerable<string> Lines()
    {
        yield return $"Read as {Form}.";
        yield return $"Columns: {string.Join(", ", Columns)}.";
        if (Ignored.Count > 0)
        {
            yield return $"Ignored: {string.Join(", ", Ignored)}.";
        }

        foreach (var note in Notes)
        {
            yield return note;
        }
    }

    private static string SourceOf(Column column, OrderFile file) =>
        file.Layout.ValueSet(column) is { } value ? $"--set {value}"
        : file.Table.Form == TableForm.FixLog ? FixOrder.Header[file.Layout.PlaceOf(column)].Source
        : column == Column.Price
            ? string.Join(
                " + ",
                [file.Layout.HeaderOf(column), .. file.Layout.FurtherPrices.Select(place => file.Table.Header[place])]
            )
        : file.Layout.HeaderOf(column);

    private static IEnumerable<string> FormOf(OrderFile file)
    {
        var table = file.Table;
        yield return table.Form switch
        {
            _ when file.Layout.IsTradeFile => "Deutsche Börse's public trade data",
            TableForm.Worksheet => table.ChosenSheet is { } sheet ? $"the sheet {SafeText.Quote(sheet)} alone" : "a workbook",
            TableForm.JsonLines => "JSON Lines",
            TableForm.FixLog => "a FIX log, of which only the order messages are rows",
            _ => table.Delimiter switch
            {
                ';' => "CSV with semicolons",
                '\t' => "CSV with tabs",
                '|' => "CSV with bars",
                _ => "CSV",
            },
        };
        if (table.HeaderLine > 1)
        {
            yield return $"header on line {table.HeaderLine}";
        }

        if (file.Conventions.Mark == DecimalMark.Comma)
        {
            yield return "decimal commas";
        }

        if (file.Conventions.Order != DateOrder.Unsettled)
        {
            yield return file.Conventions.Order == DateOrder.DayFirst ? "day before month" : "month before day";
        }

        yield return file.Layout.IsUtc || table.Form == TableForm.FixLog
            ? "times in UTC"
            : "times in Frankfurt unless they have an offset";
    }

    private static IEnumerable<string> NotesOn(OrderLayout layout)
    {
        if (!layout.InHeader(Column.Price) && layout.ValueSet(Column.Price) is null)
        {
            yield return "There is no price column, so no tick was checked. If there is one, name it with --column price=HEADER.";
        }

        foreach (var column in layout.SetInVain)
        {
            yield return $"--set {column.Name()} was not used, as the file has that column. To replace it, add --column {column.Name()}=.";
        }
    }
}

internal sealed record ColumnSource(string Column, string Source)
{
    public override string ToString() => Column == Source ? Column : $"{Column} = {Source}";
}
