using Tickbook.Tables;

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
        var keys = Array.ConvertAll(header, WordText.Key);
        return Array.TrueForAll(["MarketSegment", FirstPrice, .. FurtherPrices], (string name) =>
            keys.Contains(WordText.Key(name))
        );
    }

    /// <summary>The other columns stand under their usual names.</summary>
    public static string? HeaderOf(OrderColumn column) =>
        column switch
        {
            OrderColumn.Id => "ISIN",
            OrderColumn.Price => FirstPrice,
            _ => null,
        };
}
