namespace Tickbook.Tables;

/// <summary>
/// DEGIRO's list of transactions. Its headers are in the language of the account, but its first columns always have the same
/// order, and the currency of the price stands beside it in a column that has no name.
/// </summary>
internal static class Degiro
{
    private const int Isin = 3;

    /// <summary>The layout's name and traits, or no name and no traits if the header is another.</summary>
    public static (string? Name, TableTraits Traits) Recognise(IReadOnlyList<string> header)
    {
        var currency = header.TakeWhile(name => name.Length > 0).Count();
        if (currency is < 6 or > 8 || header.Count < 12 || !header[Isin].Contains("ISIN", StringComparison.OrdinalIgnoreCase))
        {
            return (null, TableTraits.None);
        }

        // Older files have one column for the exchange instead of two, and may have the currency before the price.
        var (quantity, price) = currency == 6 ? (5, 7) : (currency - 2, currency - 1);
        var places = new Dictionary<string, int>
        {
            ["date"] = 0,
            ["time"] = 1,
            ["product"] = 2,
            ["exchange"] = Isin + 1,
            ["quantity"] = quantity,
            ["price"] = price,
            ["id"] = header.Index().Last(column => column.Item.Length > 0).Index,
        };
        return ("DEGIRO's transactions", new TableTraits { HoldsTrades = true, DayFirst = true, Places = places });
    }
}
