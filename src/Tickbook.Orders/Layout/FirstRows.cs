using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Questions that the first rows of a table settle before it is read.</summary>
internal static class FirstRows
{
    private const int Most = 500;

    private static readonly TimeSpan LongestBar = TimeSpan.FromHours(4);

    /// <summary>How many of the rows fall outside their product's days and hours.</summary>
    public static int CountClosed(OrderTable table, Rulebook rulebook) =>
        Orders(table, rulebook)
            .Count(order => order.Product.History?.Check(order.Terms).Codes.HasFlag(Codes.MarketClosed) == true);

    /// <summary>The shortest step between two rows' times, if it occurs more than once.</summary>
    public static TimeSpan BarLength(OrderTable table, Rulebook rulebook)
    {
        var times = Orders(table, rulebook).ConvertAll(order => order.Terms.Day.ToDateTime(order.Terms.Time.GetValueOrDefault()));
        var steps = times.Zip(times.Skip(1), (one, next) => (next - one).Duration()).Where(step => step > TimeSpan.Zero).Order();
        return steps.ToList() is [var shortest, var second, ..] && shortest == second && shortest <= LongestBar
            ? shortest
            : default;
    }

    /// <summary>If the table has no price column, the header that is most likely to be one.</summary>
    public static string? FindPriceLookalike(Table table, OrderLayout layout)
    {
        if (layout.IsSettled(OrderColumn.Price) || layout.IsSettled(OrderColumn.AveragePrice) || layout.FurtherPrices.Length > 0)
        {
            return null;
        }

        string[] stems = ["pric", "preis", "prix", "prezzo", "precio", "prc", "px", "kurs", "koers", "cours", "limit", "lmt"];
        string[] words = ["bid", "ask", "last", "close", "open", "rate", "level", "fill", "quote", "avg", "mid", "vwap"];
        var ignored = layout.IgnoredPlaces.ToList();
        var place = ignored.FindIndex(place =>
            WordText.Key(table.Header[place]) is var key && (stems.Any(key.Contains) || words.Contains(key))
        );
        place = place >= 0 ? place : ignored.FindIndex(place => HoldsDecimals(table, place));
        return place >= 0 ? table.Header[ignored[place]] : null;
    }

    // Every cell that is filled is a number, and one has decimals.
    private static bool HoldsDecimals(Table table, int place)
    {
        var cursor = table.NewCursor();
        var hasDecimals = false;
        cursor.Start(table.LookAhead().FirstOrDefault() ?? new Chunk());
        for (var row = 0; row < Most && cursor.MoveNext(); row++)
        {
            var cell = cursor[place];
            if (!cell.IsEmpty && NumberText.Parse(cell, DecimalMark.Unsettled, out _) == Reading.Unreadable)
            {
                return false;
            }

            hasDecimals |= cell.ContainsAny((byte)'.', (byte)',');
        }

        return hasDecimals;
    }

    private static List<RowOrder> Orders(OrderTable table, Rulebook rulebook)
    {
        List<RowOrder> orders = [];
        var reader = new OrderReader(table, rulebook, usesFastPath: false);
        try
        {
            reader.Start(table.Table.LookAhead().FirstOrDefault() ?? new Chunk());
            while (orders.Count < Most && reader.MoveNext())
            {
                orders.AddRange(reader.Fault is null ? [reader.Order] : Array.Empty<RowOrder>());
            }
        }
        catch (InputException fault) when (fault.Faults[0].Line is not null)
        {
            // The same row stops the run when its turn comes.
        }

        return orders;
    }
}
