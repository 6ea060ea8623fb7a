namespace Tickbook.Orders;

/// <summary>A table whose rows are bars: the first, highest, lowest and last price that traded in a period.</summary>
internal static class PriceHistory
{
    private const string Opens = "open openprice pxopen opening o first startprice eroeffnung eroeffnungskurs eroeffn erster";
    private const string Highs = "high highprice pxhigh h maxprice hoch tageshoch hoechstkurs";
    private const string Lows = "low lowprice pxlow l minprice tief tagestief tiefstkurs";
    private const string Closes =
        "close closeprice closing last lastprice closelast pxlast c endprice schluss schlusskurs zuletzt";
    private const string Prices = $"{Opens} {Highs} {Lows} {Closes}";

    /// <summary>Whether the header may be that of one of a bar's prices.</summary>
    public static bool IsPriceHeader(string header) => ColumnNames.IsOneOf(header, Prices);

    /// <summary>The places of a bar's prices, or none if the table holds orders.</summary>
    /// <remarks>
    /// A charting program may add studies whose columns have these names again. They stand to the right of the bar's own.
    /// </remarks>
    public static int[] FindPrices(string[] header, ColumnMatch?[] matches)
    {
        // Orders may have the day's prices beside them, as a block trade's entry interval needs.
        if (matches.Any(match => match?.Column is OrderColumn.Side or OrderColumn.Channel or OrderColumn.Margin))
        {
            return [];
        }

        int[] range = [First(Opens), First(Highs), First(Lows)];
        var close = First(Closes);
        var price = Array.FindIndex(matches, match => match?.Column == OrderColumn.Price);
        if (!range.Contains(-1))
        {
            return [.. range.Append(close).Append(price).Where(place => place >= 0)];
        }

        var isCloseAlone = price < 0 && close >= 0 && header[close].Length > 1;
        return isCloseAlone ? [.. range.Append(close).Where(place => place >= 0)] : [];

        int First(string names) => Array.FindIndex(header, name => ColumnNames.IsOneOf(name, names));
    }
}
