using System.Numerics;

namespace Tickbook.Matching.Tests;

/// <summary>The matching rules in their plainest form: one list in order of arrival, searched anew for every step.</summary>
internal sealed class NaiveBook(IMatchListener listener)
{
    private readonly List<NaiveOrder> orders = [];

    public AllocationScheme Scheme { get; set; }

    public bool InAuction { get; set; }

    /// <summary>Bids, then asks, each by price and time.</summary>
    public IEnumerable<NaiveOrder> Resting => InPriority(isBid: true).Concat(InPriority(isBid: false));

    public bool Enter(long id, bool isBid, long? limit, long quantity, Restriction restriction = default)
    {
        if (orders.Exists(other => other.Id == id))
        {
            return false;
        }

        var order = new NaiveOrder(id, isBid, limit) { Leaves = quantity };
        var reached = orders.FindAll(other => !InAuction && other.IsBid != isBid && order.Accepts(other.Limit!.Value));
        var refused = restriction == Restriction.BookOrCancel && reached.Count > 0;
        foreach (var (other, share) in Take(reached, refused ? 0 : quantity))
        {
            order.Leaves -= share;
            listener.Traded(id, other.Id, other.Limit!.Value, share);
        }

        if (order.Leaves > 0 && (refused || restriction == Restriction.ImmediateOrCancel || (limit is null && !InAuction)))
        {
            listener.Cancelled(id, order.Leaves);
        }
        else if (order.Leaves > 0)
        {
            orders.Add(order);
            listener.Rested(id, order.Leaves);
        }

        return true;
    }

    public bool Modify(long id, long? limit, long leaves, Restriction restriction = default)
    {
        if (orders.Find(order => order.Id == id) is not { } order)
        {
            return false;
        }

        if (limit == order.Limit && leaves <= order.Leaves)
        {
            order.Leaves = leaves;
            return true;
        }

        orders.Remove(order);
        return Enter(id, order.IsBid, limit, leaves, restriction);
    }

    public bool Cancel(long id)
    {
        if (orders.Find(order => order.Id == id) is not { } order)
        {
            return false;
        }

        orders.Remove(order);
        listener.Cancelled(id, order.Leaves);
        return true;
    }

    public void Uncross(long? lastPrice)
    {
        if (AuctionPrice(lastPrice) is { } price)
        {
            var volume = Volume(price);
            var sold = Take(orders.FindAll(order => !order.IsBid), volume);
            var bought = Take(orders.FindAll(order => order.IsBid), volume);
            while (bought.Count > 0)
            {
                var quantity = Math.Min(bought[0].Share, sold[0].Share);
                listener.Traded(bought[0].Order.Id, sold[0].Order.Id, price, quantity);
                foreach (var shares in new[] { bought, sold })
                {
                    shares[0] = (shares[0].Order, shares[0].Share - quantity);
                    shares.RemoveAll(each => each.Share == 0);
                }
            }
        }

        InAuction = false;
        Resting.Where(order => order.Limit is null).ToList().ForEach(order => Cancel(order.Id));
    }

    private static BigInteger Sum(IEnumerable<NaiveOrder> orders) =>
        orders.Aggregate(BigInteger.Zero, (sum, o) => sum + o.Leaves);

    private IEnumerable<NaiveOrder> InPriority(bool isBid) => orders.Where(o => o.IsBid == isBid).OrderBy(o => o.Priority);

    private BigInteger Interest(bool isBid, long price) => Sum(orders.Where(o => o.IsBid == isBid && o.Accepts(price)));

    private BigInteger Volume(long price) => BigInteger.Min(Interest(isBid: true, price), Interest(isBid: false, price));

    private BigInteger Surplus(long price) => Interest(isBid: true, price) - Interest(isBid: false, price);

    private long? AuctionPrice(long? lastPrice)
    {
        var prices = orders.Select(order => order.Limit).OfType<long>().Distinct().Where(price => Volume(price) > 0).ToList();
        prices = prices.FindAll(price => prices.All(other => Volume(other) <= Volume(price)));
        prices = prices.FindAll(price => prices.All(other => BigInteger.Abs(Surplus(other)) >= BigInteger.Abs(Surplus(price))));
        prices = prices.FindAll(price =>
            !prices.Any(other => Surplus(other) == Surplus(price) && Surplus(price) * (other - price) > 0)
        );
        return prices
            .OrderBy(price => lastPrice is { } last ? Math.Abs(price - last) : 0)
            .ThenBy(price => price)
            .Cast<long?>()
            .FirstOrDefault();
    }

    private List<(NaiveOrder Order, long Share)> Take(List<NaiveOrder> offered, BigInteger wanted)
    {
        var shares = new List<(NaiveOrder, long)>();
        foreach (var level in offered.OrderBy(order => order.Priority).GroupBy(order => order.Limit))
        {
            foreach (var (order, share) in NaiveAllocation.Share(Scheme, level, order => order.Leaves, wanted))
            {
                shares.Add((order, share));
                order.Leaves -= share;
                wanted -= share;
            }
        }

        orders.RemoveAll(order => order.Leaves == 0);
        return shares;
    }
}

internal sealed class NaiveOrder(long id, bool isBid, long? limit)
{
    public long Id { get; } = id;

    public bool IsBid { get; } = isBid;

    public long? Limit { get; } = limit;

    public long Leaves { get; set; }

    /// <summary>The lower is served first; null, a market order, sorts before all.</summary>
    public long? Priority => IsBid ? -Limit : Limit;

    public bool Accepts(long price) => Limit is null || (IsBid ? price <= Limit : price >= Limit);
}

/// <summary>A listener for one book, in which there are no paths and no self-matches.</summary>
internal interface INaiveListener : IMatchListener
{
    void IMatchListener.PathTraded(ReadOnlySpan<PathFill> fills, long quantity) => throw new NotSupportedException();

    void IMatchListener.SelfMatched(long id, long quantity) => throw new NotSupportedException();
}
