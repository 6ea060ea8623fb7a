namespace Tickbook.Tables;

/// <summary>
/// DEGIRO's list of transactions. Its headers are in the language of the account, but its first columns always have the same
/// order, and the currency of the price follows in a column that has no name.
/// </summary>
internal static class Degiro
{
    private const int Isin = 3;

    /// <summary>The layout's name and traits, or no name and no traits if the header is another.</summary>
    public static (string? Name, TableTraits Traits) Recognise(IReadOnlyList<string> header)
    {
        // Before 2020 there was one column for the exchange, and since then there are two.
        var price = header.TakeWhile(name => name.Length > 0).Count() - 1;
        if (price is not (6 or 7) || header.Count < 12 || !header[Isin].Contains("ISIN", StringComparison.OrdinalIgnoreCase))
        {
            return (null, TableTraits.None);
        }

        var places = new Dictionary<string, int>
        {
            ["date"] = 0,
            ["time"] = 1,
            ["product"] = 2,
            ["exchange"] = Isin + 1,
            ["quantity"] = price - 1,
            ["price"] = price,
            ["id"] = header.Index().Last(column => column.Item.Length > 0).Index,
        };
        return ("DEGIRO's transactions", new TableTraits { HoldsTrades = true, DayFirst = true, Places = places });
    }
}
