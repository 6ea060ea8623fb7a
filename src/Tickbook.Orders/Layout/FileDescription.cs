using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>How a table of orders was read, so that its owner can see that it was read as meant.</summary>
public sealed class FileDescription
{
    private const int LongestName = 40;
    private const int MostIgnored = 20;

    internal FileDescription(OrderTable table)
    {
        Name = table.Table.Name;
        Lines = [$"Read as {string.Join(", ", FormOf(table))}.", .. ColumnsOf(table), .. NotesOn(table), .. table.Table.Notes];
    }

    /// <summary>The file, with the member or sheet if it has several.</summary>
    public string Name { get; }

    /// <summary>Sentences: its form and conventions, the header taken for each column, and what is missing or doubtful.</summary>
    public IReadOnlyList<string> Lines { get; }

    private static IEnumerable<string> FormOf(OrderTable orders)
    {
        var table = orders.Table;
        yield return orders.Layout.Content switch
        {
            TableContent.PublicTrades => "Deutsche Börse's public trade data",
            TableContent.PriceHistory => $"a price history in {table.Description}",
            _ => table.Description,
        };
        if (table.HeaderLine > 1 && table.Form is TableForm.Delimited or TableForm.Worksheet)
        {
            yield return $"header on line {table.HeaderLine}";
        }

        if (orders.Conventions.Mark == DecimalMark.Comma)
        {
            yield return "decimal commas";
        }

        if (orders.Conventions.Order != DateOrder.Unsettled)
        {
            yield return orders.Conventions.Order == DateOrder.DayFirst ? "day before month" : "month before day";
        }

        yield return orders.Zone switch
        {
            _ when orders.Layout.InHeader(OrderColumn.Timezone) => "times in the zone of each row",
            var zone when zone == Zone.Utc || table.Form == TableForm.FixLog => "times in UTC",
            var zone => $"times in {(zone == Zone.Frankfurt ? "Frankfurt" : zone)} unless they have an offset",
        };
    }

    private static IEnumerable<string> ColumnsOf(OrderTable table)
    {
        var layout = table.Layout;
        var sources = Enum.GetValues<OrderColumn>()
            .Where(column => layout.InHeader(column) || layout.ValueSet(column) is not null)
            .Select(column => (Name: column.Name(), Source: SafeText.Shorten(SourceOf(column, table), LongestName + 10)))
            .Select(column => column.Name == column.Source ? column.Name : $"{column.Name} = {column.Source}");
        yield return $"Columns: {string.Join(", ", sources)}.";

        var ignored = layout.IgnoredPlaces.Select(place => SafeText.Shorten(table.Table.Header[place], LongestName)).ToList();
        if (ignored.Count > 0 && table.Table.Form != TableForm.FixLog)
        {
            var rest = ignored.Count > MostIgnored ? $", and {ignored.Count - MostIgnored} more" : "";
            yield return $"Ignored: {string.Join(", ", ignored.Take(MostIgnored))}{rest}.";
        }
    }

    private static string SourceOf(OrderColumn column, OrderTable table)
    {
        var layout = table.Layout;
        int[] places = [layout.PlaceOf(column), .. column == OrderColumn.Price ? layout.FurtherPrices : []];
        return layout.ValueSet(column) is { } value ? $"--set {value}" : string.Join(" + ", places.Select(table.Table.SourceOf));
    }

    private static IEnumerable<string> NotesOn(OrderTable table)
    {
        var layout = table.Layout;
        var hasPrice = layout.InHeader(OrderColumn.Price) || layout.ValueSet(OrderColumn.Price) is not null;
        if (!hasPrice && !layout.InHeader(OrderColumn.AveragePrice) && layout.FurtherPrices.Length == 0)
        {
            yield return "There is no price column, so no tick was checked. If there is one, name it with --column price=HEADER.";
        }

        if (table.IsZoneAssumed)
        {
            yield return "The statement does not name its time zone, so the one that fits its trades was taken. "
                + "To name another, add --set timezone=ZONE.";
        }

        var time = layout.HeaderOf(OrderColumn.Time);
        if (time.AsSpan().ContainsAny('(', '[') && HeaderZone.Split(time) is null && table.Zone == Zone.Frankfurt)
        {
            yield return $"The header {SafeText.Quote(time)} names no zone that is known. To name one, add --set timezone=ZONE.";
        }

        foreach (var name in layout.SetInVain.Select(column => column.Name()))
        {
            yield return $"--set {name} was not used, as the file has that column. To replace it, add --column {name}=.";
        }
    }
}
