using System.Diagnostics;

namespace Tickbook.Matching;

/// <summary>
/// Trades an incoming order with the opposite side of its book and with the paths through linked books, best price first.
/// An order's reach is the highest rank, or sum of ranks, at which it trades: the negative of its own rank.
/// </summary>
internal sealed class ContinuousMatching(OrderQueues queues, Allocator allocator, IMatchListener listener, IMatchGuard? guard)
{
    private readonly BestPaths best = new();
    private readonly SelfMatchPrevention? selfMatch = guard is null ? null : new(queues, listener, guard);
    private readonly Shares[] shares = [.. Enumerable.Range(0, MatchPath.MaxLength).Select(_ => new Shares())];

    public bool WouldTrade(PriceLevels side, long rank) => !side.Book.InAuction && Find(side, -rank, isLimit: true);

    /// <summary>Returns what the order has left.</summary>
    public long Match(PriceLevels side, long id, long rank, long quantity)
    {
        var isLimit = rank != PriceLevels.MarketRank;
        if (isLimit || side.Book.MarketRange is not { } range)
        {
            return Take(side, id, -rank, quantity, isLimit);
        }

        return side.Best() is { } reference ? Take(side, id, range - reference.Rank, quantity, isLimit) : quantity;
    }

    /// <summary>Lets a side's waiting market orders trade, oldest first. An arriving limit may widen their range.</summary>
    public void ReleaseMarketOrders(PriceLevels side, long arrivingRank = PriceLevels.NoRank)
    {
        if (side.MarketOrders.Orders == 0 || side.Book.MarketRange is not { } range)
        {
            return;
        }

        var reference = Math.Min(arrivingRank, side.Best()?.Rank ?? PriceLevels.NoRank);
        for (var rest = 0L; rest == 0 && reference != PriceLevels.NoRank && side.MarketOrders.Orders > 0;)
        {
            var slot = queues.Oldest(side.MarketOrders);
            rest = Take(side, queues[slot].Id, range - reference, queues[slot].Leaves, isLimit: false);
            queues.Reduce(slot, rest);
        }
    }

    private long Take(PriceLevels side, long id, long reach, long rest, bool isLimit)
    {
        var action = guard?.SelfMatchActionOf(id) ?? SelfMatchAction.None;
        return side.Book is { Links: null, MarketRange: null, InAuction: false } && action == SelfMatchAction.None
            ? TakeLevels(side.Opposite, id, reach, rest)
            : TakePaths(side, id, reach, rest, isLimit, action);
    }

    // What TakePaths does when the opposite levels are the only paths. Without this the whole matcher is a fifth slower.
    private long TakeLevels(PriceLevels opposite, long id, long reach, long rest)
    {
        while (rest > 0 && opposite.Best() is { } level && level.Rank <= reach && guard?.MayTrade(id, level.Price) != false)
        {
            var taken = (long)Int128.Min(rest, level.Quantity);
            allocator.Allocate(level, taken, level.Price, id, listener);
            rest -= taken;
        }

        return rest;
    }

    private long TakePaths(PriceLevels side, long id, long reach, long rest, bool isLimit, SelfMatchAction action)
    {
        while (rest > 0 && !side.Book.InAuction && Find(side, reach, isLimit))
        {
            var allowed = action == SelfMatchAction.None ? rest : selfMatch!.Screen(best.Paths, id, action, ref rest);
            var price = side.Opposite.PriceOf(best.Cost);
            if (allowed > 0 && guard?.MayTrade(id, price) != false)
            {
                rest -= Trade(id, price, allowed);
            }
        }

        return rest;
    }

    // Leaves the paths that are to trade next in best, and says whether there are any.
    private bool Find(PriceLevels side, long reach, bool isLimit)
    {
        var opposite = side.Opposite;
        var level = opposite.Best();
        best.Start(reach);
        if (level is not null)
        {
            best.Add(new MatchPath(level), level.Rank);
        }

        if (side.Book.Links is { } links)
        {
            best.AddSynthetic(links, opposite.From, opposite.To);
            best.Sort(links.Order);
            if (links.Order != PathOrder.ProRata && !best.Paths.IsEmpty)
            {
                best.KeepFirst();
            }
        }

        // Waiting market orders come first, at the best price that the incoming order could get otherwise, or at its limit.
        var hasPrice = isLimit || !best.Paths.IsEmpty;
        if (opposite.MarketOrders.Orders > 0 && hasPrice && best.Cost >= level?.Rank - side.Book.MarketRange)
        {
            best.Start(best.Cost);
            best.Add(new MatchPath(opposite.MarketOrders), best.Cost);
        }

        return !best.Paths.IsEmpty;
    }

    private long Trade(long id, long price, long allowed)
    {
        if (best.Paths is [var only])
        {
            foreach (var level in only.Levels)
            {
                allowed = (long)Int128.Min(allowed, level.Quantity);
            }

            Trade(only, id, price, allowed);
            return allowed;
        }

        var traded = 0L;
        best.Share(allowed);
        foreach (ref readonly var path in best.Paths)
        {
            if (path.Quantity > 0)
            {
                Trade(path, id, price, (long)path.Quantity);
                traded += (long)path.Quantity;
            }
        }

        Debug.Assert(traded > 0 && traded <= allowed);
        return traded;
    }

    private void Trade(in MatchPath path, long id, long price, long quantity)
    {
        if (path.Levels is [var direct])
        {
            allocator.Allocate(direct, quantity, price, id, listener);
            return;
        }

        // Each book allocates the whole quantity by its own scheme. Each report then takes one order from every book.
        Span<PathFill> fills = stackalloc PathFill[1 + path.Length];
        fills[0] = new PathFill(id, price);
        for (var i = 0; i < path.Length; i++)
        {
            allocator.Allocate(path.Levels[i], quantity, price, id, shares[i]);
        }

        while (quantity > 0)
        {
            var common = quantity;
            for (var i = 0; i < path.Length; i++)
            {
                fills[1 + i] = new PathFill(shares[i].Id, path.Levels[i].Price);
                common = Math.Min(common, shares[i].Quantity);
            }

            for (var i = 0; i < path.Length; i++)
            {
                shares[i].Use(common);
            }

            listener.PathTraded(fills, common);
            quantity -= common;
        }
    }
}
