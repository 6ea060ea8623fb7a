using Tickbook.Matching;
using Tickbook.Matching.Tests;

namespace Tickbook.Venue.Tests;

/// <summary>An order of the <see cref="NaiveFutures"/>. A month of null is cash.</summary>
internal sealed class FuturesOrder(NewOrder terms)
{
    public NewOrder Terms { get; set; } = terms;

    public long Filled { get; set; }

    public long Age { get; set; }

    public bool IsTriggered { get; set; }

    public bool IsInBook { get; set; }

    public bool HasEnded { get; set; }

    public long Leaves => HasEnded ? 0 : Terms.Quantity - Filled;

    public bool WaitsForStop => Terms.StopPrice is not null && !IsTriggered;

    public Series Series => Terms.Series;

    /// <summary>What the order pays for a price of 1.</summary>
    public int Sign => Terms.Side == Side.Buy ? 1 : -1;

    public Expiry? Buys => Sign > 0 ? Series.Expiry : Series.FarExpiry;

    public Expiry? Sells => Sign > 0 ? Series.FarExpiry : Series.Expiry;
}

/// <summary>The best levels of one to three books, each a list of orders by age, and what they cost the incoming order.</summary>
internal sealed record NaivePath(List<List<FuturesOrder>> Levels, decimal Cost)
{
    /// <summary>Every way to trade an order with the best levels, in the order of price and priority.</summary>
    public static List<NaivePath> All(FuturesOrder incoming, List<List<FuturesOrder>> levels, FuturesRules rules)
    {
        List<List<List<FuturesOrder>>> chains =
        [
            [],
        ];
        for (var i = 0; i < chains.Count; i++)
        {
            var chain = chains[i];
            var needed = chain.Count == 0 ? incoming.Buys : chain[^1][0].Buys;
            if (chain.Count == 0 || (chain.Count < 3 && needed != incoming.Sells))
            {
                var fitting = levels.Where(level => level[0].Sells == needed && level[0].Buys != incoming.Buys);
                chains.AddRange(
                    fitting
                        .Where(level => chain.All(other => other[0].Buys != level[0].Buys))
                        .Select(level => chain.Append(level).ToList())
                );
            }
        }

        return
        [
            .. chains
                .Where(chain => chain.Count > 0 && chain[^1][0].Buys == incoming.Sells)
                .Select(chain => new NaivePath(chain, chain.Sum(level => -level[0].Sign * level[0].Terms.Price!.Value)))
                .Where(path => path.Levels.Count == 1 || path.IsAllowed(incoming, rules))
                .OrderBy(path => path.Cost)
                .ThenBy(path => rules.PathPriority == "synthetic" ? -path.Levels.Count : path.Levels.Count)
                .ThenBy(path => path.Precedence(incoming), StringComparer.Ordinal),
        ];
    }

    /// <summary>What each path trades: they take their thinnest levels in turn, and then share the quantity pro rata.</summary>
    public static List<(NaivePath Path, long Quantity)> Share(List<NaivePath> paths, long quantity)
    {
        var left = paths
            .SelectMany(path => path.Levels)
            .Distinct()
            .ToDictionary(level => level, level => level.Sum(o => o.Leaves));
        var sizes = new List<long>();
        foreach (var path in paths)
        {
            sizes.Add(path.Levels.Min(level => left[level]));
            path.Levels.ForEach(level => left[level] -= sizes[^1]);
        }

        var usable = Enumerable.Range(0, paths.Count).Where(at => sizes[at] > 0);
        var shares = NaiveAllocation.Share(AllocationScheme.ProRata, usable, at => sizes[at], quantity);
        return [.. shares.OrderBy(share => share.Item).Select(share => (paths[share.Item], share.Share))];
    }

    /// <summary>The price of each month, solved from the books' prices. It starts from a single contract, or from 0.</summary>
    public static Dictionary<Expiry, decimal> MonthPrices(List<(FuturesOrder Order, decimal Price)> match)
    {
        var prices = new Dictionary<Expiry, decimal>();
        var (anchor, price) = match.Find(each => !each.Order.Series.IsSpread);
        prices[(anchor ?? match[0].Order).Series.Expiry!.Value] = price;
        foreach (var (order, net) in match.SelectMany(_ => match).Where(each => each.Order.Series.IsSpread))
        {
            var (near, far) = (order.Series.Expiry!.Value, order.Series.FarExpiry!.Value);
            _ = prices.TryGetValue(near, out var known)
                ? prices.TryAdd(far, known - net)
                : prices.TryGetValue(far, out known) && prices.TryAdd(near, known + net);
        }

        return prices;
    }

    private List<(FuturesOrder Order, decimal Price)> Match(FuturesOrder incoming) =>
        [(incoming, Cost * incoming.Sign), .. Levels.Select(level => (level[0], level[0].Terms.Price!.Value))];

    private bool IsAllowed(FuturesOrder incoming, FuturesRules rules)
    {
        var match = Match(incoming);
        var spreads = match.Count(each => each.Order.Series.IsSpread);
        return rules.IsLinked
            && (spreads == 1 || rules.LinksSpreads)
            && (spreads == match.Count || MonthPrices(match).Values.All(price => price > 0));
    }

    private string Precedence(FuturesOrder incoming)
    {
        var contracts = Match(incoming).Where(each => !each.Order.Series.IsSpread).Select(each => each.Order.Series.ExpiryText);
        var first = string.Concat(contracts.Order(StringComparer.Ordinal).DefaultIfEmpty("9999"));
        return first + string.Concat(Levels.SkipLast(1).Select(level => level[0].Buys?.ToString() ?? "0000-00"));
    }
}
