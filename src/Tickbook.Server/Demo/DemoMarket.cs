using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>All of the demo's participants. The same books and rules always give the same flow.</summary>
internal sealed class DemoMarket
{
    private readonly DemoCrowd[] crowds;
    private readonly DemoSpreadTrader[] spreadTraders;

    public DemoMarket(IReadOnlyList<DemoBook> books, Rulebook rulebook)
    {
        var withSpread = books.Where(book => book.Spread is not null).ToList();
        var months = books.Concat(withSpread.Select(book => book.Far));
        crowds = [.. months.Select((book, index) => new DemoCrowd(book, rulebook, index + 1))];
        spreadTraders = [.. withSpread.Select((book, index) => new DemoSpreadTrader(book, rulebook, index + 1))];
    }

    /// <summary>Gives each participant a turn.</summary>
    public void Act(TradingVenue venue, DateTimeOffset now, Action<Command> execute)
    {
        Array.ForEach(crowds, crowd => crowd.Act(venue, now, execute));
        Array.ForEach(spreadTraders, trader => trader.Act(venue, now, execute));
    }
}
