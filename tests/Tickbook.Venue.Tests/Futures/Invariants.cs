namespace Tickbook.Venue.Tests;

/// <summary>
/// What must hold after every command in one future, whatever the rules of priority are. It rebuilds the books from the events
/// alone, and throws an <see cref="InvalidOperationException"/> that names the first thing that does not hold.
/// </summary>
internal sealed class Invariants(TradingVenue venue, bool isLinked, bool linksSpreads)
{
    private const int Cash = 0;
    private const int MostNodes = 16;

    private readonly Dictionary<long, Tracked> open = [];
    private readonly Dictionary<(Series, Side), SortedList<decimal, long>> levels = [];
    private readonly Dictionary<Series, bool> isContinuous = [];
    private readonly List<Expiry?> nodes = [null];
    private readonly List<(long Number, Traded Trade, Side Side)> legs = [];

    // What it costs, in ten-thousandths, to buy the first node and sell the second at the best price of their book.
    private readonly long?[,] costs = new long?[MostNodes, MostNodes];
    private long lastTradeId;

    public void Check(IReadOnlyList<VenueEvent> events)
    {
        foreach (var happened in events)
        {
            Follow(happened);
        }

        Require(legs.Count == 0, "every leg belongs to a strategy event");
        for (var start = 0; start < nodes.Count; start++)
        {
            Require(
                !IsCrossed(start, start, visited: 1 << start, books: 0, cost: 0),
                "no book is crossed, directly or by a path"
            );
        }
    }

    /// <summary>The venue's depth must be what the events add up to.</summary>
    public void CheckDepth()
    {
        Require(open.Count == venue.OpenOrderCount, "the events account for every open order");
        foreach (var ((series, side), expected) in levels)
        {
            var depth = venue.Depth(series);
            var shown = (side == Side.Buy ? depth.Bids.Reverse() : depth.Asks).Where(level => level.Price is not null);
            var pairs = shown.Select(level => KeyValuePair.Create(level.Price!.Value, (long)level.Quantity));
            Require(pairs.SequenceEqual(expected), "the depth is what the events add up to");
        }
    }

    private static void Require(bool holds, string invariant)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"It does not hold that {invariant}.");
        }
    }

    private void Follow(VenueEvent happened)
    {
        switch (happened)
        {
            case Traded trade:
                Require(trade.TradeId == ++lastTradeId, "trade IDs count up");
                Require(!trade.Series.IsSpread && trade.Price > 0, "a trade is in a single contract, above zero");
                Trade(trade, trade.Order, trade.Side);
                Trade(trade, trade.Contra, trade.Side == Side.Buy ? Side.Sell : Side.Buy);
                break;
            case StrategyTraded strategy:
                Require(strategy.TradeId == ++lastTradeId, "trade IDs count up");
                Fill(strategy, strategy.Order);
                if (strategy.Contra is { } contra)
                {
                    Fill(strategy, contra);
                }

                break;
            case PhaseChanged:
                isContinuous.Clear();
                levels.Keys.ToList().ForEach(key => NoteBest(key.Item1, key.Item2));
                break;
            case not Rejected:
                var changed = OrderOf(happened);
                Require(changed.Filled == (open.GetValueOrDefault(changed.Number)?.Filled ?? 0), "only trades fill an order");
                Track(changed);
                break;
        }
    }

    private static OrderState OrderOf(VenueEvent happened) =>
        happened switch
        {
            Accepted e => e.Order,
            Modified e => e.Order,
            Triggered e => e.Order,
            Cancelled e => e.Order,
            _ => ((Expired)happened).Order,
        };

    private void Trade(Traded trade, OrderState order, Side side)
    {
        if (order.Series.IsSpread)
        {
            legs.Add((order.Number, trade, side));
            return;
        }

        Require(order.Series == trade.Series && order.Side == side, "an order trades its own contract on its own side");
        Fill(order, trade.Price, trade.Quantity);
    }

    private void Fill(StrategyTraded strategy, OrderState order)
    {
        var own = legs.FindAll(leg => leg.Number == order.Number);
        legs.RemoveAll(leg => leg.Number == order.Number);
        Require(own.Count == 2 && own.TrueForAll(leg => leg.Trade.Quantity == strategy.Quantity), "every leg balances");
        var (near, far) = (own[0], own[1]);
        Require(near.Trade.Series.Expiry == order.Series.Expiry && near.Side == order.Side, "the near leg has the spread's side");
        Require(far.Trade.Series.Expiry == order.Series.FarExpiry && far.Side != order.Side, "the far leg has the other side");
        Require(near.Trade.Price - far.Trade.Price == strategy.Price, "leg prices add up to the spread's");
        Require((near.Trade.Price, far.Trade.Price) == (strategy.NearPrice, strategy.FarPrice), "a strategy repeats its legs");
        Fill(order, strategy.Price, strategy.Quantity);
    }

    private void Fill(OrderState order, decimal price, long quantity)
    {
        var before = open.GetValueOrDefault(order.Number);
        Require(before is { IsWaiting: false } && quantity > 0 && quantity <= before.Leaves, "only what is open trades");
        Require(order.Filled == before!.Filled + quantity, "a trade adds its quantity to the fills");
        Require(!(order.Side == Side.Buy ? price > before.Limit : price < before.Limit), "no order trades through its limit");
        Track(order);
    }

    private void Track(OrderState order)
    {
        if (open.Remove(order.Number, out var before))
        {
            Rest(order, before, -before.Leaves);
        }

        if (order.Leaves > 0)
        {
            var isWaiting = order is { StopPrice: not null, IsTriggered: false, IsOneCancelsOther: false };
            Rest(order, open[order.Number] = new Tracked(order.Price, order.Filled, order.Leaves, isWaiting), order.Leaves);
        }
    }

    private void Rest(OrderState order, Tracked state, long change)
    {
        if (state is not { IsWaiting: false, Limit: { } limit })
        {
            return;
        }

        var side = levels.GetValueOrDefault((order.Series, order.Side)) ?? (levels[(order.Series, order.Side)] = []);
        if ((side[limit] = side.GetValueOrDefault(limit) + change) == 0)
        {
            side.Remove(limit);
        }

        NoteBest(order.Series, order.Side);
    }

    private void NoteBest(Series series, Side side)
    {
        if (!isContinuous.TryGetValue(series, out var trades))
        {
            trades = isContinuous[series] = venue.PhaseOf(series) == Phase.Continuous;
        }

        var prices = levels[(series, side)].Keys;
        var (near, far) = (NodeOf(series.Expiry), NodeOf(series.FarExpiry));
        var isOffered = trades && prices.Count > 0;
        if (side == Side.Sell)
        {
            costs[near, far] = isOffered ? (long)(prices[0] * 10_000) : null;
        }
        else
        {
            costs[far, near] = isOffered ? (long)(prices[^1] * -10_000) : null;
        }
    }

    private int NodeOf(Expiry? month)
    {
        if (!nodes.Contains(month))
        {
            nodes.Add(month);
        }

        return nodes.IndexOf(month);
    }

    // Whether a round of resting orders from its lowest node buys and sells each month once, at no cost.
    private bool IsCrossed(int start, int at, int visited, int books, long cost)
    {
        if (books > 0 && cost + costs[at, start] <= 0)
        {
            return true;
        }

        var longest =
            !isLinked ? 2
            : linksSpreads ? 4
            : start == Cash ? 3
            : 2;
        for (var next = start + 1; next < nodes.Count && books + 1 < longest; next++)
        {
            var isNew = (visited & (1 << next)) == 0;
            if (isNew && costs[at, next] is { } step && IsCrossed(start, next, visited | (1 << next), books + 1, cost + step))
            {
                return true;
            }
        }

        return false;
    }

    private sealed record Tracked(decimal? Limit, long Filled, long Leaves, bool IsWaiting);
}
