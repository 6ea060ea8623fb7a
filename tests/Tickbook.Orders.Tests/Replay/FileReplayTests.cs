using Tickbook.Venue;

namespace Tickbook.Orders.Tests;

public sealed class FileReplayTests
{
    [Fact]
    public void A_statement_is_played_in_the_order_of_time_with_its_signs_as_sides()
    {
        var events = Play(
            """
            Date,Time,Product,ISIN,Exchange,Venue,Quantity,Price,,Local value,,Value,,Rate,Total,,Order ID
            02-09-2021,10:05,SAP SE,DE0007164600,XET,XETA,5,125.12,EUR,0,EUR,0,EUR,,0,EUR,c
            02-09-2021,10:04,ODAX C15800.00 15OCT21,DE0000000002,ERX,XEUR,-2,300,EUR,0,EUR,0,EUR,,0,EUR,b
            02-09-2021,10:01,ODAX C15800.00 15OCT21,DE0000000002,ERX,XEUR,1,300,EUR,0,EUR,0,EUR,,0,EUR,a
            02-09-2021,10:00,ODAX C15800.00 15OCT21,DE0000000002,ERX,XEUR,1,300,EUR,0,EUR,0,EUR,,0,EUR,a
            """
        );

        Assert.Equal(
            ["accepted a buy", "accepted a#4 buy", "accepted b sell", "trade b sell", "trade b sell"],
            events.Select(row => $"{row.Event} {row.Id} {row.Side?.Name()}")
        );
    }

    [Fact]
    public void An_action_may_be_a_side_and_a_symbol_meets_its_columns_in_one_book()
    {
        var events = Play(
            """
            Instrument,Expiry,Action,Quantity,Price,Time (New York)
            FDAX 03-20,,Buy,1,11800,2020-03-02 04:00
            FDAX,2020-03,Sell,1,11800,2020-03-02 04:01
            """
        );

        Assert.Equal("trade 2020-03 10:01", $"{events[^1].Event} {events[^1].Series?.ExpiryText} {events[^1].Time:HH:mm}");
    }

    [Fact]
    public void A_spread_fills_against_its_two_months_with_a_trade_for_each_leg()
    {
        var events = Play(
            """
            time,id,product,expiry,side,price,quantity
            2017-07-28 10:00,near,FVS,2017-08,sell,14.75,5
            2017-07-28 10:00,far,FVS,2017-12,buy,17.00,5
            2017-07-28 10:01,roll,FVS,2017-08/2017-12,buy,-2.25,5
            """
        )[3..];

        Assert.Equal(
            ["trade 2017-08 14.75", "trade 2017-12 17.00", "strategy 2017-08/2017-12 -2.25"],
            events.Select(row => FormattableString.Invariant($"{row.Event} {row.Series?.ExpiryText} {row.Price:F2}"))
        );
        Assert.NotEqual(events[0].TradeId, events[1].TradeId);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("3290", "oco")]
    public void A_stop_is_triggered_by_a_trade_at_its_price(string limit, string type)
    {
        var events = Play(
            $"""
            time,id,product,expiry,side,price,quantity,stop,type
            2020-03-02 10:00,offer,FESX,2020-03,sell,3305,3,,
            2020-03-02 10:01,stop,FESX,2020-03,buy,{limit},2,3305,{type}
            2020-03-02 10:02,taker,FESX,2020-03,buy,3305,1,0,
            """
        )[3..];

        Assert.Equal(
            ["trade taker 1", "triggered stop 2", "trade stop 2"],
            events.Select(row => $"{row.Event} {row.Id} {row.Quantity}")
        );
    }

    [Theory]
    [InlineData("cancel-incoming", "cancelled b SELF_MATCH")]
    [InlineData("cancel-resting", "cancelled a SELF_MATCH")]
    [InlineData("cancel-both", "rejected b ROW_UNREADABLE")]
    public void Orders_with_one_self_match_ID_do_not_meet(string mode, string expected)
    {
        var events = Play(
            $"""
            time,id,product,expiry,side,price,quantity,smp,smp_mode
            2020-03-02 10:00,a,FESX,2020-03,sell,3305,3,7,
            2020-03-02 10:01,b,FESX,2020-03,buy,3305,3,7,{mode}
            """
        );

        Assert.Equal(expected, $"{events[^1].Event} {events[^1].Id} {events[^1].Code}");
    }

    [Fact]
    public void Totals_beyond_128_bits_of_turnover_are_exact()
    {
        var fills = new AccountFills("", "ASM");
        for (var i = 0; i < 50; i++)
        {
            fills.Buys.Add(new Price(9_000_000_000 * Price.UnitsPerOne), 9_000_000_000_000_000_000);
        }

        Assert.Equal((450_000_000_000_000_000_000m, 9_000_000_000m), (fills.Bought, fills.AverageBuyPrice));
    }

    private static List<EventRow> Play(string text) =>
        [.. new FileReplay(Rulebook.Bundled).Play(new MemoryStream(Saved.Utf8(text)), "t").Select(happened => happened.Row)];
}
