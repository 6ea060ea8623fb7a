using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>Enters what the matcher did into the orders' records and the books' prices, and publishes it.</summary>
internal sealed class MatchRecorder(VenueClock clock, OrderRegister orders, EventPublisher events, StopTriggers triggers)
    : IMatchListener
{
    private readonly MatchLegs legs = new();

    public void Traded(long id, long contraId, long price, long quantity)
    {
        var order = orders[id];
        if (order.Book.IsSpread)
        {
            PathTraded([new PathFill(id, price), new PathFill(contraId, price)], quantity);
            return;
        }

        var contra = orders[contraId];
        Fill(order, price, quantity);
        Fill(contra, price, quantity);
        NoteTrade(order.Book, price);
        events.Traded(order, contra, order.Book, price, quantity);
    }

    // All orders are filled before the first event, so that no event shows half of the match.
    public void PathTraded(ReadOnlySpan<PathFill> fills, long quantity)
    {
        var traded = legs.Of(fills, orders);
        foreach (var fill in fills)
        {
            Fill(orders[fill.Id], fill.Price, quantity);
        }

        var incoming = orders[fills[0].Id];
        foreach (var leg in traded)
        {
            // Where two spreads meet, the price is only a split of theirs, and so it does not count as the contract's.
            if (!leg.Buyer.Book.IsSpread || !leg.Seller.Book.IsSpread)
            {
                NoteTrade(leg.Contract, leg.Price);
            }

            var (order, contra) = leg.Seller == incoming ? (leg.Seller, leg.Buyer) : (leg.Buyer, leg.Seller);
            events.Traded(order, contra, leg.Contract, leg.Price, quantity);
        }

        // Two orders of one book share a single event, as they do in a single contract.
        var partner = fills.Length == 2 ? orders[fills[1].Id] : null;
        foreach (var fill in partner is null ? fills : fills[..1])
        {
            if (orders[fill.Id] is { Book.Near: { } near } spread)
            {
                spread.Book.NoteTrade(fill.Price, clock.Ticks);
                events.StrategyTraded(spread, partner, fill.Price, legs.PriceOf(near), quantity);
            }
        }
    }

    public void Rested(long id, long leaves)
    {
        // The order's own event has already shown what it has open.
    }

    public void Cancelled(long id, long leaves)
    {
        var order = orders[id];
        var code = order.Data.TimeInForce switch
        {
            TimeInForce.ImmediateOrCancel => VenueCodes.ImmediateOrCancel,
            TimeInForce.BookOrCancel => VenueCodes.BookOrCancel,
            _ => VenueCodes.MarketOrder,
        };
        orders.End(order, OrderStatus.Cancelled, clock.Day);
        events.Publish(EventKind.Cancelled, order, code);
    }

    public void SelfMatched(long id, long quantity)
    {
        var order = orders[id];
        if (quantity == order.Data.Leaves)
        {
            orders.End(order, OrderStatus.Cancelled, clock.Day);
            events.Publish(EventKind.Cancelled, order, VenueCodes.SelfMatch);
            return;
        }

        order.Data.Quantity -= quantity;
        events.Publish(EventKind.Modified, order, VenueCodes.SelfMatch);
    }

    public void Fill(OrderEntry order, long price, long quantity)
    {
        order.Data.Filled += quantity;
        order.Data.Turnover += Math.BigMul(price, quantity);
        if (order.Data.Filled == order.Data.Quantity)
        {
            orders.End(order, OrderStatus.Filled, clock.Day);
        }
    }

    private void NoteTrade(SeriesBook contract, long price)
    {
        contract.NoteTrade(price, clock.Ticks);
        triggers.NoteTrade(contract, price);
    }
}
