namespace Tickbook.Matching.Tests;

public sealed class ContinuousTests : BookTests
{
    [Fact]
    public void The_best_price_trades_first_then_the_oldest_order_at_its_own_price()
    {
        Sell(5, at: 101);
        Sell(5, at: 100);
        Sell(9, at: 100);
        Sell(5, at: 103);
        Assert.Equal(["5 x 2: 5 at 100", "5 x 3: 9 at 100", "5 x 1: 5 at 101", "5 rests 1"], Buy(20, at: 102));
    }

    [Fact]
    public void A_market_order_takes_every_price_and_loses_its_rest()
    {
        Buy(5, at: 9_000_000);
        Buy(5, at: 1);
        Assert.Equal(["3 x 1: 5 at 9000000", "3 x 2: 5 at 1", "3 loses 2"], Sell(12, at: null));
        Assert.Equal(["4 loses 1"], Buy(1, at: null));
    }

    [Fact]
    public void Immediate_or_cancel_never_rests()
    {
        Sell(5, at: 100);
        Assert.Equal(["2 loses 3"], Buy(3, at: 99, Restriction.ImmediateOrCancel));
        Assert.Equal(["3 x 1: 5 at 100", "3 loses 3"], Buy(8, at: 100, Restriction.ImmediateOrCancel));
    }

    [Fact]
    public void Book_or_cancel_never_trades_on_arrival()
    {
        Sell(5, at: 100);
        Assert.Equal(["2 loses 8"], Buy(8, at: 100, Restriction.BookOrCancel));
        Matcher.Cancel(1);
        Assert.Equal(["1 loses 5", "3 rests 8"], Buy(8, at: 100, Restriction.BookOrCancel));
    }

    [Theory]
    [InlineData(9, 1)]
    [InlineData(10, 1)]
    [InlineData(11, 2)]
    public void Only_a_larger_quantity_loses_priority(long quantity, long first)
    {
        Sell(10, at: 100);
        Sell(10, at: 100);
        Matcher.Modify(1, 100, quantity);
        Assert.Equal($"3 x {first}: 1 at 100", Buy(1, at: 100)[^1]);
    }

    [Fact]
    public void A_new_price_loses_priority_and_may_trade()
    {
        Sell(10, at: 101);
        Sell(10, at: 100);
        Buy(4, at: 99);
        Matcher.Modify(1, 100, 10);
        Matcher.Modify(3, 100, 4);
        Assert.Equal(["1 rests 10", "3 x 2: 4 at 100"], Tape.Take());
    }

    [Fact]
    public void An_unknown_or_repeated_ID_changes_nothing()
    {
        Sell(10, at: 100);
        Assert.False(Matcher.Enter(Book.Bids, 1, 100, 5));
        Assert.False(Matcher.Modify(2, 100, 5));
        Assert.False(Matcher.Cancel(2));
        Assert.Empty(Tape.Take());
    }

    [Fact]
    public void A_price_that_keeps_moving_leaves_no_levels_behind()
    {
        var matcher = new Matcher(new Deaf());
        void Wander(long from, long to)
        {
            for (var id = from; id < to; id++)
            {
                matcher.Enter(Book.Bids, id, limit: id, quantity: 1);
                matcher.Cancel(id - 100);
            }
        }

        Wander(0, 5_000);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Wander(5_000, 100_000);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_discarded_book_leaves_nothing_behind()
    {
        var matcher = new Matcher(new Deaf());
        long BytesOfOneBook()
        {
            var (before, book) = (GC.GetAllocatedBytesForCurrentThread(), new OrderBook());
            matcher.Enter(book.Bids, 1, limit: 1, quantity: 1);
            matcher.Cancel(1);
            matcher.Discard(book);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var first = BytesOfOneBook();
        Assert.InRange(Enumerable.Range(0, 10_000).Max(_ => BytesOfOneBook()), 0, first);
    }

    private sealed class Deaf : INaiveListener
    {
        public void Rested(long id, long leaves) { }

        public void Traded(long id, long contraId, long price, long quantity) { }

        public void Cancelled(long id, long leaves) { }
    }
}
