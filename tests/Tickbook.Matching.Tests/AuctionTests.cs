using System.Globalization;

namespace Tickbook.Matching.Tests;

public sealed class AuctionTests : BookTests
{
    public AuctionTests() => Book.InAuction = true;

    [Fact]
    public void Eurex_s_example_gives_7_at_12499()
    {
        Enter(bids: "2@market 5@12500 10@12497", asks: "5@market 15@12499");
        Assert.Equal(["1 x 4: 2 at 12499", "2 x 4: 3 at 12499", "2 x 5: 2 at 12499"], Uncross());
    }

    [Theory]
    [InlineData("5@102 5@101", "10@101", 102, 101)] // most volume
    [InlineData("10@102 3@101", "10@101 2@102", 101, 102)] // least surplus
    [InlineData("15@102", "10@100", 100, 102)] // toward the buyers' surplus
    [InlineData("10@102", "15@100", 102, 100)] // toward the sellers'
    [InlineData("10@105", "10@100", 103, 105)] // nearest the last price
    [InlineData("10@104", "10@100", 102, 100)] // as near: the lower
    [InlineData("10@105", "10@100", null, 100)]
    [InlineData("10@104 5@101", "10@100 5@103", null, 101)] // a surplus on either side: no better bid stays unfilled
    [InlineData("10@market", "4@100 4@103", null, 103)]
    public void Ties_are_broken_in_order(string bids, string asks, int? last, int price)
    {
        Enter(bids, asks);
        Assert.EndsWith($" at {price}", Uncross(last)[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Market_orders_alone_give_no_price_and_are_cancelled()
    {
        Enter(bids: "5@market", asks: "7@market");
        Assert.Equal(["1 loses 5", "2 loses 7"], Uncross(last: 100));
    }

    [Fact]
    public void Pro_rata_shares_the_whole_volume_at_once()
    {
        Book.Scheme = AllocationScheme.ProRata;
        Enter(bids: "15@100 10@100", asks: "20@100 20@100 50@100");
        Assert.Equal(["1 x 5: 14 at 100", "1 x 3: 1 at 100", "2 x 3: 5 at 100", "2 x 4: 5 at 100"], Uncross());
    }

    private void Enter(string bids, string asks)
    {
        foreach (var (orders, isBid) in new[] { (bids, true), (asks, false) })
        {
            foreach (var parts in orders.Split(' ').Select(order => order.Split('@')))
            {
                var quantity = long.Parse(parts[0], CultureInfo.InvariantCulture);
                long? limit = parts[1] == "market" ? null : long.Parse(parts[1], CultureInfo.InvariantCulture);
                _ = isBid ? Buy(quantity, limit) : Sell(quantity, limit);
            }
        }
    }

    private string[] Uncross(long? last = null)
    {
        Matcher.Uncross(Book, last);
        return Tape.Take();
    }
}
