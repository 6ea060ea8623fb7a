using System.Globalization;

namespace Tickbook.Tables;

/// <summary>
/// A price history without a header, as NinjaTrader, MetaTrader 4 and several vendors of data save it: a date, perhaps a time,
/// and then open, high, low, close and volume.
/// </summary>
internal static class HeaderlessBars
{
    public const string Note = "The file has no header. Its first rows fit the order open, high, low, close, so that was taken.";

    private const int RowsCompared = 20;

    private static readonly string[] Prices = ["open", "high", "low", "close"];

    /// <summary>A header for the rows of the chunk, or null if they are not bars.</summary>
    public static HeaderRow? Recognise(Chunk chunk, byte delimiter, TableShape shape)
    {
        var cursor = new DelimitedCursor(width: 16, delimiter);
        var rows = new List<string[]>();
        for (cursor.Start(chunk); rows.Count < RowsCompared && cursor.MoveNext();)
        {
            rows.Add(cursor.Texts(cursor.Count));
        }

        if (rows is not [[_, var second, ..] first, ..] || !Prices.All(shape.IsColumn))
        {
            return null;
        }

        string[] times = second.Contains(':', StringComparison.Ordinal) ? ["date", "time"] : ["time"];
        if (!rows.TrueForAll(row => row.Length == first.Length && IsDate(row[0]) && IsBar(row[times.Length..])))
        {
            return null;
        }

        string[] names = [.. times, .. Prices, "volume", .. Enumerable.Repeat("", first.Length)];
        return new HeaderRow(names[..first.Length], Known: names.Length, chunk.FirstLine)
        {
            Delimiter = delimiter,
            Body = (chunk.Start, chunk.FirstLine),
        };
    }

    private static bool IsDate(string cell) => cell.Length >= 8 && char.IsAsciiDigit(cell[0]);

    private static bool IsBar(string[] cells) =>
        Array.ConvertAll(cells, Number) is [{ } open, { } high, { } low, { } close, ..]
        && low <= Math.Min(open, close)
        && high >= Math.Max(open, close);

    private static decimal? Number(string cell) =>
        decimal.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
