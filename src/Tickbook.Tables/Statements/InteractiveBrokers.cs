using System.Globalization;

namespace Tickbook.Tables;

/// <summary>What the statements of Interactive Brokers have in common, whether they are XML or CSV.</summary>
internal static class InteractiveBrokers
{
    /// <summary>The column of an activity statement that says what a row is. It has this name in every language.</summary>
    public const string Discriminator = "DataDiscriminator";

    // Statements are written in the broker's own zone, whichever exchange a trade was made on.
    private static readonly TableTraits Usual = new() { HoldsTrades = true, Zone = "America/New_York" };

    /// <summary>A statement without trades still has a header, so that it is reported as having no rows.</summary>
    public static Table Table(SourceFile file, IEnumerator<NamedRow> trades, TableForm form, string description) =>
        new NamedRowTable(file, trades, form, description, ["symbol", "dateTime", "quantity", "tradePrice"], Traits);

    /// <summary>
    /// The executions among the rows of a statement's trades. An order's row sums up its executions at their average price,
    /// so it is kept only if the statement does not list them.
    /// </summary>
    /// <param name="file">Counts what is passed over.</param>
    /// <param name="rows">Each row with its level of detail, in the broker's words.</param>
    public static IEnumerable<NamedRow> Executions(SourceFile file, IEnumerable<(string Level, NamedRow Row)> rows)
    {
        NamedRow? heldOrder = null;
        var hasExecutions = false;
        foreach (var (level, row) in rows)
        {
            if (NoTrade(level) is { } what)
            {
                file.PassOver(what, row.Line);
                continue;
            }

            // An activity statement may list executions for some orders only, each directly below its order.
            // A Flex statement lists them for all, above or below.
            var isOrder = level.Equals("order", StringComparison.OrdinalIgnoreCase);
            var isSummary = isOrder && hasExecutions && !row.Cells.ContainsKey(Discriminator);
            if (isSummary || (heldOrder is not null && !isOrder))
            {
                file.PassOver("orders whose executions are listed", (heldOrder ?? row).Line);
            }
            else if (heldOrder is not null)
            {
                yield return heldOrder;
            }

            heldOrder = isOrder && !isSummary ? row : null;
            hasExecutions |= !isOrder;
            if (!isOrder)
            {
                yield return row;
            }
        }

        if (heldOrder is not null)
        {
            yield return heldOrder;
        }
    }

    private static TableTraits Traits(IReadOnlyList<string> header, NamedRow? first)
    {
        if (first?.Cells.ContainsKey(Discriminator) != true || first.Cells.ContainsKey("Date/Time"))
        {
            return Usual;
        }

        // In any language the order is symbol, date/time, perhaps the exchange, quantity and price.
        var names = header.ToList();
        var time = names.FindIndex(name => name.Contains('/', StringComparison.Ordinal));
        var quantity = names.FindIndex(time + 1, name => IsNumber(first.Cells.GetValueOrDefault(name)));
        if (time < 1 || quantity - time is not (1 or 2) || quantity + 1 == names.Count)
        {
            return Usual;
        }

        var places = new Dictionary<string, int>
        {
            ["product"] = time - 1,
            ["time"] = time,
            ["quantity"] = quantity,
            ["price"] = quantity + 1,
        };
        if (quantity - time == 2)
        {
            places["exchange"] = time + 1;
        }

        return Usual with { Places = places };
    }

    // A level that is not known is taken for an execution, so that the row is checked and not passed over.
    private static string? NoTrade(string level) =>
        level.ToUpperInvariant().Replace("_", "", StringComparison.Ordinal) switch
        {
            "LOT" or "CLOSEDLOT" or "WASHSALE" => "closed lots",
            "TOTAL" or "SUBTOTAL" or "SYMBOLSUMMARY" or "ASSETSUMMARY" => "totals",
            "NOTES" => "notes",
            _ => null,
        };

    private static bool IsNumber(string? cell) => decimal.TryParse(cell, CultureInfo.InvariantCulture, out _);
}
