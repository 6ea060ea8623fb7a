using System.Diagnostics;

namespace Tickbook.Matching;

/// <summary>Uncrosses a book at the one price that trades the most.</summary>
internal static class Auction
{
    public static void Run(OrderBook book, long? lastPrice, Allocator allocator, ITradeListener listener)
    {
        var hasMarketOrders = book.Bids.MarketOrders.Orders + book.Asks.MarketOrders.Orders > 0;
        var mayTrade = hasMarketOrders || book.Bids.BestPrice >= book.Asks.BestPrice;
        if (!mayTrade || Choose(Candidates(book), lastPrice) is not { } chosen)
        {
            return;
        }

        // Each side is shared out on its own, so that the split among sellers does not depend on how many buyers there are.
        var sellers = Allocate(book.Asks, chosen, allocator);
        var buyers = Allocate(book.Bids, chosen, allocator);
        while (!buyers.IsEmpty)
        {
            var quantity = Math.Min(buyers.Quantity, sellers.Quantity);
            listener.Traded(buyers.Id, sellers.Id, chosen.Price, quantity);
            buyers.Use(quantity);
            sellers.Use(quantity);
        }

        Debug.Assert(sellers.IsEmpty);
    }

    private static Shares Allocate(PriceLevels side, Candidate chosen, Allocator allocator)
    {
        var shares = new Shares();
        for (var volume = chosen.Volume; volume > 0;)
        {
            var level = side.MarketOrders.Orders > 0 ? side.MarketOrders : side.Best()!;
            var taken = Int128.Min(volume, level.Quantity);
            allocator.Allocate(level, taken, chosen.Price, takerId: 0, shares);
            volume -= taken;
        }

        return shares;
    }

    // Every limit in the book, lowest first. Market orders count at each of them, but give no price themselves.
    private static List<Candidate> Candidates(OrderBook book)
    {
        var levels = book.Bids.Levels.Concat(book.Asks.Levels).ToList();
        var demand = Total(levels, book.Bids);
        var supply = Total(levels.Where(level => level.IsMarket), book.Asks);
        var candidates = new List<Candidate>();
        foreach (var atPrice in levels.Where(level => !level.IsMarket).GroupBy(level => level.Price).OrderBy(group => group.Key))
        {
            supply += Total(atPrice, book.Asks);
            candidates.Add(new Candidate(atPrice.Key, Int128.Min(demand, supply), demand - supply));
            demand -= Total(atPrice, book.Bids);
        }

        return candidates;
    }

    // Volume decides. A tie goes by the size of the surplus, its side, the distance from the last price, and the price.
    private static Candidate? Choose(List<Candidate> candidates, long? lastPrice)
    {
        var tied = candidates.GroupBy(each => (each.Volume, -Int128.Abs(each.BuySurplus))).MaxBy(group => group.Key);
        return tied
            ?.Where(each => each.BuySurplus > 0)
            .TakeLast(1)
            .Concat(tied.Where(each => each.BuySurplus == 0))
            .Concat(tied.Where(each => each.BuySurplus < 0).Take(1))
            .MinBy(each => (Math.Abs(each.Price - lastPrice ?? 0), each.Price));
    }

    private static Int128 Total(IEnumerable<Level> levels, PriceLevels side) =>
        levels.Where(level => level.Side == side).Aggregate(Int128.Zero, (sum, level) => sum + level.Quantity);

    private sealed record Candidate(long Price, Int128 Volume, Int128 BuySurplus);
}
