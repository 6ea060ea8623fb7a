using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>
/// The seeded participants of one book. Makers keep several orders of different sizes at each price, and takers ask for
/// only a part of the best level, so that each trade has to be allocated.
/// </summary>
internal sealed class DemoCrowd(DemoBook book, Rulebook rulebook, int seed)
{
    public const string Account = "demo";

    private const int Levels = 10;
    private const int Wander = 12;
    private const int TurnsPerTrade = 5;

    public static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(600);

    private static readonly int[] Sizes = [10, 20, 20, 30, 50, 50, 80, 120];

    private readonly Random random = new(seed);
    private readonly List<string> quotes = [];
    private int drift;
    private int turns;
    private int orders;

    /// <summary>Takes one turn, unless the book is not in continuous trading or has no tick on that day.</summary>
    public void Act(TradingVenue venue, DateTimeOffset now, Action<Command> execute)
    {
        var rules = rulebook.FindProduct(book.Product, DateOnly.FromDateTime(Frankfurt.At(now).DateTime));
        if (rules?.Ticks is not { } ticks || venue.PhaseOf(book.Product) != Phase.Continuous)
        {
            return;
        }

        var series = book.SeriesBy(rules);
        var prices = book.Prices(ticks, Levels + Wander);
        var isTrading = ++turns % TurnsPerTrade == 0;

        // The further the price has drifted, the more likely its next step is back.
        var lean = random.Next(-Wander, Wander) < drift ? -1 : +1;
        drift += isTrading && random.Next(3) > 0 ? lean : 0;

        Quote(venue, now, series, Wanted(prices).ToList(), execute);
        var side = lean > 0 ? Side.Buy : Side.Sell;
        var depth = venue.Depth(series, 1);
        if (isTrading && (side == Side.Buy ? depth.Asks : depth.Bids) is [{ Price: { } price } best])
        {
            var quantity = Math.Max(1, (long)Math.Min(best.Quantity, Sizes[^1] * 3) * random.Next(20, 60) / 100);
            var order = new NewOrder(now, NextId("taker"), series, side, price, quantity) { Account = Account };
            execute(order with { TimeInForce = TimeInForce.ImmediateOrCancel });
        }
    }

    // Bids lie below the middle, and asks from it upwards.
    private IEnumerable<WantedLevel> Wanted(List<decimal> prices) =>
        from level in Enumerable.Range(-Levels, 2 * Levels)
        let index = (prices.Count / 2) + drift + level
        where index >= 0 && index < prices.Count
        let crowd = (level is >= -2 and < 2 ? 3 : 2) + (index % 2)
        select new WantedLevel(level < 0 ? Side.Buy : Side.Sell, prices[index], crowd);

    private void Quote(TradingVenue venue, DateTimeOffset now, Series series, List<WantedLevel> wanted, Action<Command> execute)
    {
        var open = quotes.Select(venue.FindOrder).OfType<OrderState>().Where(order => order.Status == OrderStatus.Open).ToList();
        var replaced = open.Count == 0 ? null : open[random.Next(open.Count)];
        var kept = open.FindAll(order =>
            order != replaced
            && order.Series == series
            && order.Leaves >= Sizes[0] / 2
            && wanted.Exists(level => level.Side == order.Side && level.Price == order.Price)
        );
        foreach (var order in open.Except(kept))
        {
            execute(new CancelOrder(now, order.Id));
        }

        quotes.Clear();
        quotes.AddRange(kept.Select(order => order.Id));
        foreach (var (side, price, count) in wanted)
        {
            for (var i = kept.Count(order => order.Price == price); i < count; i++)
            {
                quotes.Add(NextId("maker"));
                var size = Sizes[random.Next(Sizes.Length)];
                execute(new NewOrder(now, quotes[^1], series, side, price, size) { Account = Account });
            }
        }
    }

    private string NextId(string role) => $"{role}-{seed}.{++orders}";

    private sealed record WantedLevel(Side Side, decimal Price, int Orders);
}
