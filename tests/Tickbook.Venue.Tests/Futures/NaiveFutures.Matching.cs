using Tickbook.Matching;
using Tickbook.Matching.Tests;

namespace Tickbook.Venue.Tests;

internal sealed partial class NaiveFutures
{
    private List<FuturesOrder> Resting(Series series, int sign) =>
        [.. orders.Where(order => order.IsInBook && order.Sign == sign && order.Series == series).OrderBy(order => order.Age)];

    private decimal? Best(Series series, int sign) => sign * Resting(series, sign).Max(order => sign * order.Terms.Price);

    private void Arrive(FuturesOrder order, TimeInForce validity)
    {
        var limit = order.Terms.Price;
        ReleaseMarketOrders(order.Series, order.Sign, limit);
        var wouldTrade = NextPaths(order, order.Sign * limit).Count > 0;
        if (validity != TimeInForce.BookOrCancel && (limit is not null || rules.MarketRange is null))
        {
            Take(order, order.Sign * limit);
        }
        else if (limit is null && Best(order.Series, order.Sign) is { } reference)
        {
            Take(order, (order.Sign * reference) + rules.MarketRange);
        }

        var code = validity switch
        {
            TimeInForce.ImmediateOrCancel => VenueCodes.ImmediateOrCancel,
            TimeInForce.BookOrCancel when wouldTrade => VenueCodes.BookOrCancel,
            _ when limit is null && rules.MarketRange is null && Trades(order.Series) => VenueCodes.MarketOrder,
            _ => null,
        };
        order.IsInBook = true;
        _ = code is not null && order.Leaves > 0 ? Cancel(order, code) : null;
    }

    private void ReleaseMarketOrders(Series series, int sign, decimal? arriving)
    {
        var reference = new[] { sign * Best(series, sign), sign * arriving }.Max();
        foreach (var order in Resting(series, sign).Where(order => order.Terms.Price is null && reference is not null))
        {
            Take(order, reference + rules.MarketRange);
            if (order.Leaves > 0)
            {
                return;
            }
        }
    }

    // The paths that an order trades with next, if it pays at most so much. A seller pays the negative of the price.
    private List<NaivePath> NextPaths(FuturesOrder order, decimal? most)
    {
        var levels = orders
            .Where(other => other is { IsInBook: true, Terms.Price: not null } && Trades(other.Series))
            .OrderBy(other => other.Age)
            .GroupBy(other => (other.Series, other.Sign))
            .Select(side => side.GroupBy(other => other.Sign * other.Terms.Price).MaxBy(level => level.Key)!.ToList());
        var paths = NaivePath.All(order, [.. levels], rules).FindAll(path => !(path.Cost > most) && Trades(order.Series));
        var waiting = Resting(order.Series, -order.Sign).FindAll(other => other.Terms.Price is null && Trades(other.Series));
        var cost = paths.FirstOrDefault()?.Cost ?? order.Sign * order.Terms.Price;
        if (waiting.Count > 0 && (order.Sign * Best(order.Series, -order.Sign)) - cost <= rules.MarketRange)
        {
            return [new NaivePath([waiting], cost!.Value)];
        }

        return [.. paths.Where(path => path.Cost == cost).Take(rules.PathPriority == "pro-rata" ? int.MaxValue : 1)];
    }

    private void Take(FuturesOrder order, decimal? most)
    {
        while (order.Leaves > 0 && NextPaths(order, most) is [var first, ..] paths)
        {
            var (allowed, price) = (PreventSelfMatch(order, paths), first.Cost * order.Sign);
            if (allowed > 0 && !Interrupts(order.Series, price))
            {
                NaivePath.Share(paths, allowed).ForEach(share => Trade(order, price, share.Path, share.Quantity));
            }
        }
    }

    private void Trade(FuturesOrder order, decimal price, NaivePath path, long quantity)
    {
        // Each book names an order for every single lot. Lots with the same orders in all books are one match.
        var lots = path.Levels.ConvertAll(level =>
            NaiveAllocation
                .Share(rules.Scheme, level.Where(other => other.Leaves > 0), other => other.Leaves, quantity)
                .SelectMany(share => Enumerable.Repeat(share.Item, (int)share.Share))
                .ToList()
        );
        foreach (
            var same in Enumerable.Range(0, (int)quantity).GroupBy(lot => string.Concat(lots.Select(book => book[lot].Terms.Id)))
        )
        {
            var others = lots.Select(book => book[same.First()]).Select(other => (other, other.Terms.Price ?? price));
            Execute([(order, price), .. others], same.Count());
        }
    }

    private void Execute(List<(FuturesOrder Order, decimal Price)> match, long quantity)
    {
        var prices = NaivePath.MonthPrices(match);
        var months = prices.Keys.OrderBy(month => $"{month}", StringComparer.Ordinal).ToList();
        var shift = 0m;
        if (match.TrueForAll(each => each.Order.Series.IsSpread))
        {
            var anchored = months
                .Select(month => MarketPrice(Contract(month)) - prices[month])
                .FirstOrDefault(each => each is not null);
            shift = anchored + prices.Values.Min() > 0 ? anchored!.Value : FuturesRules.Tick - prices.Values.Min();
        }

        foreach (var (order, _) in match)
        {
            order.Filled += quantity;
            order.HasEnded = order.Leaves == 0 && orders.Remove(order);
        }

        foreach (var month in months)
        {
            var pair = match.Select(each => each.Order).Where(order => order.Buys == month || order.Sells == month);
            var both = pair.OrderBy(order => (order != match[0].Order, order.Buys != month)).ToList();
            var (contract, price) = (Contract(month), prices[month] + shift);
            if (both.Exists(order => !order.Series.IsSpread))
            {
                lastPrices[contract] = price;
                tradesOfCommand.Add((contract, price));
                watched.Add((contract, now, price));
            }

            var leg = both.Exists(order => order.Series.IsSpread) ? EventLine.Leg(contract, both[0].Buys == month) : "";
            Say(nameof(Traded), both[0], $"{EventLine.Deal(both[1].Terms.Id, quantity, price)}, leaving {both[1].Leaves}{leg}");
        }

        foreach (var (order, price) in match.Take(match.Count == 2 ? 1 : 4).Where(each => each.Order.Series.IsSpread))
        {
            Say(
                nameof(StrategyTraded),
                order,
                EventLine.Deal(match.Count == 2 ? match[1].Order.Terms.Id : null, quantity, price)
            );
        }
    }

    private decimal? MarketPrice(Series contract) =>
        lastPrices.TryGetValue(contract, out var last) ? last : Best(contract, 1) ?? Best(contract, -1);

    // How much may trade before an order of the same owner is reached. If one is next, that is dealt with, and it is 0.
    private long PreventSelfMatch(FuturesOrder order, List<NaivePath> paths)
    {
        var allowed = order.Leaves;
        var met = paths
            .SelectMany(path => path.Levels)
            .Where(level => order.Terms.SelfMatchId is not null && ShareAMonth(level[0]));
        foreach (var level in met)
        {
            var own = level.Find(other => other.Terms.SelfMatchId == order.Terms.SelfMatchId);
            var ahead = level.TakeWhile(other => other != own).Sum(other => other.Leaves);
            if (own is not null && (ahead == 0 || paths.Count > 1 || rules.Scheme != AllocationScheme.Time))
            {
                var (mode, smaller) = (order.Terms.SelfMatchMode, Math.Min(order.Leaves, own.Leaves));
                Reduce(
                    own,
                    mode == SelfMatchMode.ReduceBoth ? smaller
                        : mode == SelfMatchMode.CancelResting ? own.Leaves
                        : 0
                );
                Reduce(
                    order,
                    mode == SelfMatchMode.ReduceBoth ? smaller
                        : mode == SelfMatchMode.CancelIncoming ? order.Leaves
                        : 0
                );
                return 0;
            }

            allowed = own is null ? allowed : Math.Min(allowed, ahead);
        }

        return allowed;

        bool ShareAMonth(FuturesOrder other) =>
            (other.Sells == order.Buys && order.Buys is not null) || (other.Buys == order.Sells && order.Sells is not null);
    }

    private void Reduce(FuturesOrder order, long by)
    {
        if (by == order.Leaves)
        {
            Cancel(order, VenueCodes.SelfMatch);
        }
        else if (by > 0)
        {
            order.Terms = order.Terms with { Quantity = order.Terms.Quantity - by };
            Say(nameof(Modified), order, $"{order.Terms.Price:F4}{VenueCodes.SelfMatch}");
        }
    }

    private bool Interrupts(Series series, decimal price)
    {
        if (rules.Volatility is not { } setting || !setting.Windows.Any(IsLeft))
        {
            return false;
        }

        if (setting.InterruptsProduct)
        {
            (phase, auctionEnds) = (Phase.Auction, now + setting.Auction);
        }
        else
        {
            interrupted[$"{series.Expiry}"] = (series, now + setting.Auction);
        }

        Say(nameof(PhaseChanged), null, $"{(setting.InterruptsProduct ? series.Product : series)} {Phase.Auction}");
        return true;

        bool IsLeft(VolatilityWindow window)
        {
            var prices = watched
                .Where(trade => trade.Series == series && trade.Time >= now - window.Length)
                .Select(trade => (decimal?)trade.Price);
            return price > prices.Min() + window.Deviation || price < prices.Max() - window.Deviation;
        }
    }
}
