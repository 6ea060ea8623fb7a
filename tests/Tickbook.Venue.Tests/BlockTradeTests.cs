namespace Tickbook.Venue.Tests;

/// <summary>MSTF takes blocks of 5 from 09:01 to 22:00. Settlement 150 and margin 15 give an interval up to 160.65.</summary>
public sealed class BlockTradeTests : VenueTests
{
    public BlockTradeTests()
    {
        Series = new Series("MSTF", new Expiry(2020, 3));
        At("2019-12-02 09:01");
    }

    [Fact]
    public void A_block_trades_when_its_counterparty_confirms_and_leaves_the_book_alone()
    {
        Sell("resting", 5, 150m);
        Assert.Equal(["accepted x"], Do(Block("x", 5, 151m)));
        Assert.Equal(["rejected ORDER_UNKNOWN"], Do(new ConfirmBlock(Now, "x", "anna")));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(new ConfirmBlock(Now, "resting")));
        Assert.Equal(["block x with ben: 5 at 151"], Do(new ConfirmBlock(Now, "x", "ben")));
        Assert.Equal(["rejected ORDER_UNKNOWN"], Do(new ConfirmBlock(Now, "x", "ben")));
        Assert.Equal((null, 5), (Venue.Depth(Series).LastPrice, Venue.FindOrder("resting")?.Leaves));
    }

    [Fact]
    public void Without_a_named_counterparty_any_other_account_confirms()
    {
        Do(Block("x", 5, 151m) with { Counterparty = null });
        Assert.Equal(["rejected ORDER_UNKNOWN"], Do(new ConfirmBlock(Now, "x", "anna")));
        Assert.Equal(["block x with cleo: 5 at 151"], Do(new ConfirmBlock(Now, "x", "cleo")));
    }

    [Fact]
    public void Each_channel_has_its_own_minimum()
    {
        Series = new Series("PRX");
        Assert.Equal(["rejected BLOCK_TOO_SMALL"], Do(Block("x", 49, 1m)));
        Assert.Equal(["accepted x"], Do(Block("x", 49, 1m) with { Channel = Channel.EnLight }));
    }

    [Fact]
    public void The_venue_s_own_high_and_low_widen_the_interval_for_that_day()
    {
        Assert.Equal(["rejected PRICE_OUTSIDE_ENTRY_INTERVAL"], Do(Block("x", 5, 161.70m)));
        Sell("a", 1, 154m);
        Buy("b", 1, 154m);
        Sell("c", 1, 140m);
        Buy("d", 1, 140m);
        Assert.Equal(["accepted x", "accepted y"], [.. Do(Block("x", 5, 161.70m)), .. Do(Block("y", 5, 133m))]);
        Assert.Equal(["rejected PRICE_OUTSIDE_ENTRY_INTERVAL"], Do(new ModifyOrder(Now, "x", 161.7001m)));
        At("2019-12-03 10:00");
        Assert.Equal(["rejected PRICE_OUTSIDE_ENTRY_INTERVAL"], Do(Block("z", 5, 161.70m)));
    }

    [Fact]
    public void A_block_is_confirmed_within_the_off_book_hours_or_lapses()
    {
        Do(Block("x", 5, 151m));
        At("2019-12-02 22:00");
        Assert.Equal(["rejected MARKET_CLOSED"], Do(new ConfirmBlock(Now, "x", "ben")));
        Assert.Equal(["02 22:10 expired x NOT_CONFIRMED", "02 22:10 MSTF closed"], At("2019-12-03 09:00"));
        Assert.Equal(["rejected MARKET_CLOSED"], Do(Block("y", 5, 151m)));
    }

    private NewOrder Block(string id, long quantity, decimal price) =>
        Order(id, Side.Buy, quantity, price) with
        {
            Channel = Channel.Tes,
            Account = "anna",
            Counterparty = "ben",
            Market = new MarketValues(150m, Margin.Points(15m)),
        };
}
