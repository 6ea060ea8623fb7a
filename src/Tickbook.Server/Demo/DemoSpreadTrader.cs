using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>
/// Trades the calendar spread between two of the demo's books. It takes the price that the two months imply, so that one order
/// fills in both of them. It also quotes a tick behind that price, which gives the months synthetic depth.
/// </summary>
internal sealed class DemoSpreadTrader(DemoBook near, Rulebook rulebook, int seed)
{
    private const int TurnsPerTrade = 5;
    private const int QuoteSize = 40;

    private readonly Random random = new(seed);
    private readonly Dictionary<Side, string> quotes = [];
    private int turns;
    private int orders;

    /// <summary>Takes one turn, unless the months imply no price, as when they are closed or not linked.</summary>
    public void Act(TradingVenue venue, DateTimeOffset now, Action<Command> execute)
    {
        var rules = rulebook.FindProduct(near.Product, DateOnly.FromDateTime(Frankfurt.At(now).DateTime));
        if (rules?.SpreadTick() is not { } tick || venue.PhaseOf(near.Product) != Phase.Continuous)
        {
            return;
        }

        var spread = near.SeriesBy(rules) with { FarExpiry = near.Far.SeriesBy(rules).Expiry };
        if (venue.Depth(spread, 1) is not { SyntheticBid.Price: { } bid, SyntheticAsk.Price: { } ask })
        {
            return;
        }

        Quote(venue, Order(Side.Buy, bid - tick, QuoteSize), execute);
        Quote(venue, Order(Side.Sell, ask + tick, QuoteSize), execute);
        if (++turns % TurnsPerTrade == 0)
        {
            var quantity = random.Next(2, 12);
            var order = random.Next(2) == 0 ? Order(Side.Buy, ask, quantity) : Order(Side.Sell, bid, quantity);
            execute(order with { TimeInForce = TimeInForce.ImmediateOrCancel });
        }

        NewOrder Order(Side side, decimal price, long quantity) =>
            new(now, $"spread-{seed}.{++orders}", spread, side, price, quantity) { Account = DemoCrowd.Account };
    }

    private void Quote(TradingVenue venue, NewOrder wanted, Action<Command> execute)
    {
        if (quotes.TryGetValue(wanted.Side, out var id) && venue.FindOrder(id) is { Status: OrderStatus.Open } resting)
        {
            if (resting.Price == wanted.Price && resting.Series == wanted.Series)
            {
                return;
            }

            execute(new CancelOrder(wanted.Time, id));
        }

        quotes[wanted.Side] = wanted.Id;
        execute(wanted);
    }
}
