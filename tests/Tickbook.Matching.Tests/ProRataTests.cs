namespace Tickbook.Matching.Tests;

public sealed class ProRataTests : BookTests
{
    public ProRataTests() => Book.Scheme = AllocationScheme.ProRata;

    [Fact]
    public void Eurex_s_example_gives_6_5_and_14()
    {
        Sell(20, at: 100);
        Sell(20, at: 100);
        Sell(50, at: 100);
        Assert.Equal(["4 x 3: 14 at 100", "4 x 1: 6 at 100", "4 x 2: 5 at 100"], Buy(25, at: 100));
    }

    [Fact]
    public void A_better_price_fills_in_full_before_the_next_is_shared()
    {
        Sell(90, at: 101);
        Sell(10, at: 101);
        Sell(5, at: 100);
        Assert.Equal(["4 x 3: 5 at 100", "4 x 1: 9 at 101", "4 x 2: 1 at 101"], Buy(15, at: 101));
    }

    [Fact]
    public void Single_lots_go_round_equal_orders_from_the_oldest()
    {
        Sell(10, at: 100);
        Sell(10, at: 100);
        Assert.Equal(["3 x 1: 1 at 100"], Buy(1, at: 100));
        Assert.Equal(["4 x 2: 1 at 100"], Buy(1, at: 100));
        Assert.Equal(["5 x 1: 1 at 100"], Buy(1, at: 100));
    }

    [Fact]
    public void A_reduced_order_is_shared_by_its_new_size()
    {
        Sell(50, at: 100);
        Sell(10, at: 100);
        Buy(1, at: 100);
        Matcher.Modify(1, 100, 5);
        Assert.Equal(["4 x 2: 2 at 100", "4 x 1: 1 at 100"], Buy(3, at: 100));
    }

    [Fact]
    public void Quantities_whose_sum_and_product_overflow_64_bits_are_shared_exactly()
    {
        Sell(3_000_000_000_000_000_000, at: 100);
        Sell(9_000_000_000_000_000_000, at: 100);
        Assert.Equal(
            ["3 x 2: 3000000000000000001 at 100", "3 x 1: 1000000000000000000 at 100"],
            Buy(4_000_000_000_000_000_001, at: 100)
        );
    }

    // n × n ÷ (n + 1) is n − 1 and the least fraction there can be, so any loss of precision would round it down.
    [Theory]
    [InlineData(1)]
    [InlineData((1L << 16) - 1000)]
    [InlineData(1L << 20)]
    [InlineData((1L << 32) - 1000)]
    public void A_share_just_above_a_whole_number_is_rounded_up(long from)
    {
        for (var (n, id) = (from, 1L); n < from + 2000; n++, id += 3)
        {
            Sell(n, at: 100);
            Sell(1, at: 100);
            Assert.Equal([$"{id + 2} x {id}: {n} at 100"], Buy(n, at: 100));
            Matcher.Cancel(id + 1);
        }
    }

    [Fact]
    public void An_order_on_the_other_side_is_not_taken_for_one_that_was_cancelled()
    {
        Buy(1, at: 99);
        Sell(50, at: 100);
        Sell(10, at: 100);
        Buy(1, at: 100);
        Matcher.Cancel(1);
        Matcher.Cancel(2);
        Buy(50, at: 99);
        Buy(10, at: 99);
        Sell(1, at: 99);
        Assert.Equal(["8 x 3: 5 at 100"], Buy(5, at: 100));
    }

    [Fact]
    public void A_deep_level_that_one_trade_turns_over_keeps_its_order()
    {
        for (var i = 0; i < 1000; i++)
        {
            Sell(10, at: 100);
        }

        Buy(500, at: 100);
        Assert.Equal(Enumerable.Range(501, 500).Select(id => $"1002 x {id}: 1 at 100"), Buy(500, at: 100));
    }
}
