using Tickbook.Matching.Tests;

namespace Tickbook.Venue.Tests;

/// <summary>
/// One day of one future in the plainest form: a single list of orders and a list of all trades, searched anew for every step.
/// This half takes the commands and keeps the phases; the other half matches.
/// </summary>
internal sealed partial class NaiveFutures(FuturesRules rules)
{
    private readonly List<FuturesOrder> orders = [];
    private readonly List<(Series Series, DateTimeOffset Time, decimal Price)> watched = [];
    private readonly List<(Series Series, decimal Price)> tradesOfCommand = [];
    private readonly Dictionary<Series, decimal> lastPrices = [];
    private readonly SortedDictionary<string, (Series Series, DateTimeOffset Until)> interrupted = new(StringComparer.Ordinal);
    private readonly List<EventLine> lines = [];
    private Phase phase = Phase.Continuous;
    private DateTimeOffset? auctionEnds;
    private DateTimeOffset now;
    private long age;

    public EventLine[] Execute(Command command)
    {
        lines.Clear();
        while (
            interrupted.Values.Select(each => (DateTimeOffset?)each.Until).Append(auctionEnds).Min() is { } end
            && end <= command.Time
        )
        {
            now = end;
            ChangePhase(auctionEnds == end ? Phase.Continuous : null, endAuctionsUntil: end);
        }

        now = command.Time;
        var id = (command as ModifyOrder)?.Id ?? (command as CancelOrder)?.Id;
        var refusal = (command, orders.Find(order => order.Terms.Id == id)) switch
        {
            (NewOrder order, _) => Enter(new FuturesOrder(order)),
            (ForcePhase force, _) => ChangePhase(force.Phase, DateTimeOffset.MaxValue),
            (_, null) => VenueCodes.OrderUnknown,
            (ModifyOrder change, var order) => Modify(order, change),
            (_, var order) => Cancel(order, null),
        };
        if (refusal is not null)
        {
            Say(nameof(Rejected), null, refusal);
        }

        return [.. lines];
    }

    private static Series Contract(Expiry? month) => new(FuturesRules.Product, month);

    private bool Trades(Series series) =>
        phase == Phase.Continuous
        && !interrupted.ContainsKey($"{series.Expiry}")
        && !interrupted.ContainsKey($"{series.FarExpiry}");

    private string? Enter(FuturesOrder order)
    {
        if ((Check(order.Terms) ?? CheckLimits(order, order.Terms)) is { } code)
        {
            return code;
        }

        orders.Add(order);
        Say(nameof(Accepted), order, null);
        Place(order);
        Settle();
        return null;
    }

    private string? Modify(FuturesOrder order, ModifyOrder change)
    {
        var old = order.Terms;
        var terms = old with
        {
            Price = change.Price ?? old.Price,
            Quantity = change.Quantity ?? old.Quantity,
            StopPrice = change.StopPrice ?? old.StopPrice,
        };
        var hasNewPrice = (terms.Price, terms.StopPrice) != (old.Price, old.StopPrice);
        var code = terms.StopPrice != old.StopPrice && !order.WaitsForStop ? VenueCodes.OrderUnsupported : Check(terms);
        if ((code ?? (hasNewPrice ? CheckLimits(order, terms) : null)) is { } refusal)
        {
            return refusal;
        }

        if (terms.Quantity <= order.Filled)
        {
            return Cancel(order, VenueCodes.AlreadyFilled);
        }

        order.Terms = terms;
        Say(nameof(Modified), order, $"{terms.Price:F4}");
        if (hasNewPrice || terms.Quantity > old.Quantity)
        {
            Place(order);
            Settle();
        }

        return null;
    }

    private string? Check(NewOrder order)
    {
        if (!order.Series.IsSpread && (order.Price <= 0 || order.StopPrice <= 0))
        {
            return "PRICE_NOT_POSITIVE";
        }

        return phase == Phase.Halt ? "MARKET_CLOSED" : null;
    }

    private string? CheckLimits(FuturesOrder order, NewOrder terms)
    {
        var (own, opposite) = Trades(order.Series)
            ? (Best(order.Series, order.Sign), Best(order.Series, -order.Sign))
            : (null, null);
        var ownLimit = terms.IsOneCancelsOther ? terms.Price : null;
        if (order.WaitsForStop && (order.Sign * (terms.StopPrice - own) <= 0 || order.Sign * (terms.StopPrice - ownLimit) <= 0))
        {
            return VenueCodes.StopPriceInvalid;
        }

        var isChecked = !order.Series.IsSpread && (!order.WaitsForStop || terms.IsOneCancelsOther);
        return isChecked && order.Sign * (terms.Price - opposite) > rules.ExtendedRange ? VenueCodes.PriceOutsideRange : null;
    }

    private string? ChangePhase(Phase? next, DateTimeOffset endAuctionsUntil)
    {
        var wasPaused = phase != Phase.Continuous || interrupted.Count > 0;
        var paused = orders
            .Select(order => order.Series)
            .Union(watched.Select(trade => trade.Series))
            .Where(each => !Trades(each))
            .ToList();
        if (next is { } forced)
        {
            (phase, auctionEnds) = (forced, null);
            Say(nameof(PhaseChanged), null, $"{FuturesRules.Product} {phase}");
        }

        foreach (var (key, (series, _)) in interrupted.Where(each => each.Value.Until <= endAuctionsUntil).ToList())
        {
            interrupted.Remove(key);
            Say(nameof(PhaseChanged), null, $"{series} {phase}");
        }

        foreach (
            var series in paused
                .Where(each => !each.IsSpread && Trades(each))
                .OrderBy(each => each.ExpiryText, StringComparer.Ordinal)
        )
        {
            Uncross(series);
        }

        var spreads = orders.Where(order => wasPaused && order.Series.IsSpread).OrderBy(order => order.Age).ToList();
        spreads.ForEach(order => order.IsInBook = false);
        spreads.ForEach(order => Arrive(order, TimeInForce.Day));
        Settle();
        return null;
    }

    private void Uncross(Series series)
    {
        var queue = orders.Where(order => order.Series == series && order.IsInBook).OrderBy(order => order.Age).ToList();
        var tape = new AuctionTape();
        var book = new NaiveBook(tape) { Scheme = rules.Scheme, InAuction = true };
        queue.ForEach(order => book.Enter(queue.IndexOf(order), order.Sign > 0, (long?)(order.Terms.Price * 100), order.Leaves));
        book.Uncross(lastPrices.TryGetValue(series, out var last) ? (long)(last * 100) : null);
        watched.RemoveAll(trade => trade.Series == series);
        foreach (var (buyer, seller, price, quantity) in tape.Trades)
        {
            Execute([(queue[(int)buyer], price / 100m), (queue[(int)seller], price / 100m)], quantity);
        }

        foreach (var order in queue.Where(order => order is { Terms.Price: null, Leaves: > 0 }).OrderBy(order => -order.Sign))
        {
            _ = rules.MarketRange is null ? Cancel(order, VenueCodes.MarketOrder) : null;
        }
    }

    private void Settle()
    {
        for (var turn = 1; ;)
        {
            var contracts = orders.Select(order => order.Series).Where(series => !series.IsSpread).Distinct();
            foreach (var series in contracts.OrderBy(each => each.ExpiryText, StringComparer.Ordinal).ToList())
            {
                ReleaseMarketOrders(series, 1, arriving: null);
                ReleaseMarketOrders(series, -1, arriving: null);
            }

            var next = orders
                .Where(order => order.WaitsForStop && tradesOfCommand.Exists(trade => Reaches(trade, order)))
                .OrderBy(order => order.Series.ExpiryText, StringComparer.Ordinal)
                .ThenBy(order => (order.Sign != turn, order.Sign * order.Terms.StopPrice, order.Age))
                .FirstOrDefault();
            if (next is null)
            {
                tradesOfCommand.Clear();
                return;
            }

            turn = -next.Sign;
            next.IsTriggered = true;
            next.Terms = next.Terms.IsOneCancelsOther ? next.Terms with { Price = null } : next.Terms;
            Say(nameof(Triggered), next, null);
            Place(next);
        }

        static bool Reaches((Series Series, decimal Price) trade, FuturesOrder order) =>
            trade.Series == order.Series && order.Sign * (trade.Price - order.Terms.StopPrice) >= 0;
    }

    private void Place(FuturesOrder order)
    {
        (order.Age, order.IsInBook) = (++age, false);
        if (!order.WaitsForStop || order.Terms.IsOneCancelsOther)
        {
            Arrive(order, order.Terms.TimeInForce);
        }
    }

    private string? Cancel(FuturesOrder order, string? code)
    {
        order.HasEnded = orders.Remove(order);
        Say(nameof(Cancelled), order, code);
        return null;
    }

    private void Say(string kind, FuturesOrder? order, string? detail) =>
        lines.Add(new EventLine(EventLine.Stamp(now), kind, order?.Terms.Id, order?.Filled ?? 0, order?.Leaves ?? 0, detail));

    private sealed class AuctionTape : INaiveListener
    {
        public List<(long Buyer, long Seller, long Price, long Quantity)> Trades { get; } = [];

        public void Traded(long id, long contraId, long price, long quantity) => Trades.Add((id, contraId, price, quantity));

        public void Rested(long id, long leaves) { }

        public void Cancelled(long id, long leaves) { }
    }
}
