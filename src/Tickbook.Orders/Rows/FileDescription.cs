using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>How a table of orders was read, so that its owner can see that it was read as meant.</summary>
public sealed class FileDescription
{
    private const int LongestName = 40;
    private const int MostIgnored = 40;

    internal FileDescription(OrderTable table)
    {
        Name = table.Table.Name;
        Lines = [$"Read as {string.Join(", ", FormOf(table))}.", .. ColumnsOf(table), .. NotesOn(table.Layout)];
    }

    /// <summary>The file, with the member or sheet if it has several.</summary>
    public string Name { get; }

    /// <summary>Sentences: its form and conventions, the header taken for each column, and what is missing or doubtful.</summary>
    public IReadOnlyList<string> Lines { get; }

    private static IEnumerable<string> ColumnsOf(OrderTable table)
    {
        var layout = table.Layout;
        var sources = Enum.GetValues<OrderColumn>()
            .Where(column => layout.InHeader(column) || layout.ValueSet(column) is not null)
            .Select(column => (Name: column.Name(), Source: SafeText.Shorten(SourceOf(column, table), LongestName + 10)))
            .Select(column => column.Name == column.Source ? column.Name : $"{column.Name} = {column.Source}");
        yield return $"Columns: {string.Join(", ", sources)}.";

        var ignored = layout.IgnoredHeaders.Select(name => SafeText.Shorten(name, LongestName)).ToList();
        if (ignored.Count > 0 && table.Table.Form != TableForm.FixLog)
        {
            var rest = ignored.Count > MostIgnored ? $", and {ignored.Count - MostIgnored} more" : "";
            yield return $"Ignored: {string.Join(", ", ignored.Take(MostIgnored))}{rest}.";
        }
    }

    private static string SourceOf(OrderColumn column, OrderTable table)
    {
        var layout = table.Layout;
        if (layout.ValueSet(column) is { } value)
        {
            return $"--set {value}";
        }

        int[] places = [layout.PlaceOf(column), .. column == OrderColumn.Price ? layout.FurtherPrices : []];
        return string.Join(
            " + ",
            places.Select(place => table.Table.Form == TableForm.FixLog ? FixOrder.Header[place].Source : table.Table.Header[place])
        );
    }

    private static IEnumerable<string> FormOf(OrderTable file)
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
        if (!layout.InHeader(OrderColumn.Price) && layout.ValueSet(OrderColumn.Price) is null)
        {
            yield return "There is no price column, so no tick was checked. If there is one, name it with --column price=HEADER.";
        }

        foreach (var column in layout.SetInVain)
        {
            yield return $"--set {column.Name()} was not used, as the file has that column. To replace it, add --column {column.Name()}=.";
        }
    }
}
