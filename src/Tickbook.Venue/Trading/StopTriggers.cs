namespace Tickbook.Venue;

/// <summary>
/// Decides in which order a command's trades trigger stop orders: one at a time, the earliest contract first, and buys and
/// sells in turn.
/// </summary>
internal sealed class StopTriggers
{
    private readonly List<SeriesBook> traded = [];
    private Side turn = Side.Buy;

    /// <summary>Whether any contract with stop orders has traded in the command under way.</summary>
    public bool HasTrades => traded.Count > 0;

    public void NoteTrade(SeriesBook book, long price)
    {
        if (book.Stops is not { } stops)
        {
            return;
        }

        if (!stops.HasTrades)
        {
            traded.Add(book);
            traded.Sort(SeriesBook.BySeries);
        }

        stops.NoteTrade(price);
    }

    /// <summary>The next order to trigger. When there is none, the trades are forgotten.</summary>
    public OrderEntry? Next()
    {
        foreach (var book in traded)
        {
            if ((book.Stops!.FindReached(turn) ?? book.Stops.FindReached(turn.Opposite())) is { } order)
            {
                turn = order.Data.Side.Opposite();
                return order;
            }
        }

        ForgetTrades();
        return null;
    }

    public void ForgetTrades()
    {
        traded.ForEach(book => book.Stops!.ForgetTrades());
        traded.Clear();
        turn = Side.Buy;
    }
}
