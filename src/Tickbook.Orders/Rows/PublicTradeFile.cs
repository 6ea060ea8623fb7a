namespace Tickbook.Orders;

/// <summary>
/// Deutsche Börse's public trade files: a row for each series and minute, in UTC, with four prices that all traded.
/// Their number of contracts is a minute's total and their generation number is not a version, so neither is read.
/// </summary>
internal static class PublicTradeFile
{
    private const string FirstPrice = "StartPrice";

    public static string[] FurtherPrices { get; } = ["MaxPrice", "MinPrice", "EndPrice"];

    public static bool Matches(string[] header)
    {
        var keys = Array.ConvertAll(header, ColumnNames.Key);
        return Array.TrueForAll(["MarketSegment", FirstPrice, .. FurtherPrices], (string name) =>
            keys.Contains(ColumnNames.Key(name))
        );
    }

    /// <summary>The other columns stand under their usual names.</summary>
    public static string? HeaderOf(Column column) =>
        column switch
        {
            Column.Id => "ISIN",
            Column.Price => FirstPrice,
            _ => null,
        };
}
