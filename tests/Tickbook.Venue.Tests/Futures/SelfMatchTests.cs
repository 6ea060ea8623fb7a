namespace Tickbook.Venue.Tests;

public sealed class SelfMatchTests : FuturesTests
{
    [Theory]
    [InlineData(SelfMatchMode.CancelIncoming, 0, "cancelled buy SELF_MATCH")]
    [InlineData(SelfMatchMode.CancelResting, 5, "cancelled own SELF_MATCH", "buy x foreign: 10 at 100")]
    [InlineData(
        SelfMatchMode.ReduceBoth,
        0,
        "cancelled own SELF_MATCH",
        "modified buy, leaves 5 SELF_MATCH",
        "buy x foreign: 5 at 100"
    )]
    public void The_incoming_order_s_mode_decides(SelfMatchMode mode, long rests, params string[] expected)
    {
        Own("own", Side.Sell, 10, SelfMatchMode.CancelIncoming);
        Sell("foreign", 10, 100m);
        Assert.Equal(expected, Own("buy", Side.Buy, 15, mode)[1..]);
        Assert.Equal(rests, Venue.FindOrder("buy")!.Leaves);
    }

    [Theory]
    [InlineData(Allocation.Time, "buy x foreign: 10 at 100", "cancelled buy SELF_MATCH")]
    [InlineData(Allocation.ProRata, "cancelled buy SELF_MATCH")]
    public void Time_looks_at_each_order_when_it_is_reached_and_pro_rata_at_the_whole_level(
        Allocation scheme,
        params string[] expected
    )
    {
        Use(new VenueOptions { Allocation = scheme });
        Sell("foreign", 10, 100m);
        Own("own", Side.Sell, 10, null);
        Assert.Equal(expected, Own("buy", Side.Buy, 15, SelfMatchMode.CancelIncoming)[1..]);
    }

    [Fact]
    public void A_reduced_order_keeps_its_place()
    {
        Own("own", Side.Sell, 10, null);
        Sell("foreign", 10, 100m);
        Assert.Equal(
            ["modified own, leaves 6 SELF_MATCH", "cancelled buy SELF_MATCH"],
            Own("buy", Side.Buy, 4, SelfMatchMode.ReduceBoth)[1..]
        );
        Assert.Equal(new QueuePosition(1, 6), Venue.PositionOf("foreign"));
    }

    [Theory]
    [InlineData("2025-11-28", 5)]
    [InlineData("2025-12-01", 15)]
    public void The_default_was_to_reduce_both_and_is_to_cancel_the_resting_order_from_December_2025(string day, long rests)
    {
        Now = Time($"{day} 10:00");
        Series = new Series(FuturesRules.Product, new Expiry(2026, 3));
        Own("own", Side.Sell, 10, null);
        Own("buy", Side.Buy, 15, null);
        Assert.Equal(rests, Venue.FindOrder("buy")!.Leaves);
    }

    [Fact]
    public void An_auction_does_not_prevent_it()
    {
        Force(Phase.Auction);
        Own("own", Side.Sell, 1, SelfMatchMode.CancelIncoming);
        Own("buy", Side.Buy, 1, SelfMatchMode.CancelIncoming);
        Assert.Equal(["ZFUT continuous", "buy x own: 1 at 100"], Force(Phase.Continuous));
    }

    [Fact]
    public void An_order_does_not_meet_its_owner_s_spread_in_a_leg()
    {
        Buy("aug", Aug, 1, 100m);
        Do(new NewOrder(Now, "spread", Spread(Jul, Aug), Side.Buy, 0m, 1) { SelfMatchId = "desk" });
        Assert.Equal(["accepted a", "cancelled spread SELF_MATCH"], Own("a", Side.Sell, 1, SelfMatchMode.CancelResting));
    }

    [Fact]
    public void A_mode_needs_an_ID() =>
        Assert.Equal(
            ["rejected ORDER_UNSUPPORTED"],
            Do(Order("a", Side.Buy, 1, 1m) with { SelfMatchMode = SelfMatchMode.ReduceBoth })
        );

    private string[] Own(string id, Side side, long quantity, SelfMatchMode? mode) =>
        Do(Order(id, side, quantity, 100m) with { SelfMatchId = "desk", SelfMatchMode = mode });
}
