using System.Globalization;

namespace Tickbook.Venue.Tests;

public sealed class AdmissionTests : VenueTests
{
    public AdmissionTests() => At("2019-05-20 10:00");

    [Fact]
    public void A_refusal_carries_the_verdict_of_the_check()
    {
        var rejected = Assert.IsType<Rejected>(Assert.Single(Venue.Execute(Order("a", Side.Buy, 1, 5.03m))));
        Assert.Equal("PRICE_OFF_TICK", rejected.Code);
        Assert.Equal((5.00m, 5.05m), (rejected.Verdict?.PriceBelow, rejected.Verdict?.PriceAbove));
        Assert.Null(Venue.FindOrder("a"));
        Assert.Empty(Venue.Books());
    }

    [Theory]
    [InlineData("NOPE", "1", 1, "PRODUCT_UNKNOWN")]
    [InlineData("ASM", "0", 1, "PRICE_NOT_POSITIVE")]
    [InlineData("ASM", "1.000000001", 1, "PRICE_OFF_TICK")]
    [InlineData("ASM", "1", 0, "QUANTITY_INVALID")]
    [InlineData("ASM", "10000000000", 1, "ORDER_UNSUPPORTED")]
    public void What_does_not_pass_is_refused_with_its_code(string product, string price, long quantity, string code)
    {
        Series = new Series(product);
        Assert.Equal([$"rejected {code}"], Buy("a", quantity, decimal.Parse(price, CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void An_irregular_strike_is_refused_unless_allowed()
    {
        Series = new Series("ASM", new Expiry(2019, 6), 171.11m, PutCall.Call);
        Assert.Equal(["rejected STRIKE_OFF_GRID"], Buy("a", 1, 1m));
        Venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { AllowIrregularStrikes = true });
        Assert.Equal(["accepted a"], Buy("a", 1, 1m));
    }

    [Fact]
    public void Attributes_that_mean_nothing_together_are_unsupported()
    {
        var order = Order("a", Side.Buy, 1, 1m);
        Command[] commands =
        [
            order with
            {
                Id = "",
            },
            order with
            {
                Side = (Side)2,
            },
            order with
            {
                TimeInForce = TimeInForce.GoodTillDate,
            },
            order with
            {
                TimeInForce = TimeInForce.GoodTillDate,
                Until = new DateOnly(2019, 5, 19),
            },
            order with
            {
                TimeInForce = TimeInForce.BookOrCancel,
                Price = null,
            },
            order with
            {
                Channel = Channel.Tes,
                Price = null,
            },
            order with
            {
                Channel = Channel.Tes,
                TimeInForce = TimeInForce.GoodTillCancelled,
            },
            order with
            {
                Time = DateTimeOffset.MaxValue,
            },
            new ForcePhase(Now, "ASM", Phase.OffBook),
        ];
        Assert.All(commands, command => Assert.Equal(["rejected ORDER_UNSUPPORTED"], Do(command)));
        Assert.Equal(Now, Venue.Now);
    }

    [Fact]
    public void A_refused_modification_leaves_the_order_and_its_place()
    {
        Sell("a", 10, 5m);
        Sell("b", 10, 5m);
        Assert.Equal(["rejected PRICE_OFF_TICK"], Do(new ModifyOrder(Now, "a", 5.03m, 20)));
        Assert.Equal(["accepted c", "c x a: 1 at 5"], Buy("c", 1, 5m));
    }

    [Fact]
    public void A_modified_quantity_is_the_total_with_fills()
    {
        Sell("a", 10, 5m);
        Buy("b", 4, 5m);
        Assert.Equal(["modified a, leaves 3"], Do(new ModifyOrder(Now, "a", Quantity: 7)));
        Assert.Equal(["cancelled a ALREADY_FILLED"], Do(new ModifyOrder(Now, "a", Quantity: 4)));
    }

    [Fact]
    public void A_time_that_runs_backwards_changes_nothing()
    {
        Sell("a", 10, 5m);
        Assert.Equal(["rejected TIME_BACKWARDS"], Do(new CancelOrder(Now.AddTicks(-1), "a")));
        Assert.Equal((Now, 10), (Venue.Now, Venue.FindOrder("a")?.Leaves));
    }

    [Fact]
    public void An_ID_is_in_use_until_the_end_of_the_day_on_which_its_order_ends()
    {
        Sell("a", 1, 5m);
        Sell("rests", 1, 6m, TimeInForce.GoodTillCancelled);
        Sell("lapses", 1, 6m);
        Buy("b", 1, 5m);
        Assert.Equal(["rejected ID_IN_USE"], Buy("b", 1, 5m));
        Assert.Equal(["rejected ORDER_UNKNOWN"], Do(new CancelOrder(Now, "b")));
        At("2019-05-21 10:00");
        Assert.Equal(OrderStatus.Expired, Venue.FindOrder("lapses")?.Status);
        Assert.Equal(["accepted b", "accepted lapses"], [.. Buy("b", 1, 5m), .. Buy("lapses", 1, 5m)]);
        Assert.Equal(["rejected ID_IN_USE"], Buy("rests", 1, 5m));
    }

    [Fact]
    public void Only_the_latest_ended_orders_are_remembered()
    {
        Venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { EndedOrdersKept = 2 });
        foreach (var id in new[] { "a", "b", "c" })
        {
            Buy(id, 1, 5m, TimeInForce.ImmediateOrCancel);
        }

        Assert.Equal([null, "b", "c"], new[] { "a", "b", "c" }.Select(id => Venue.FindOrder(id)?.Id));
    }

    [Fact]
    public void Every_spelling_of_a_series_reaches_one_book()
    {
        Series = new Series("asm", new Expiry(new DateOnly(2019, 6, 21)), 160.00m, PutCall.Put);
        Sell("a", 2, 5m);
        Series = new Series("ASM", new Expiry(2019, 6), 160m, PutCall.Put);
        Assert.Equal(["accepted b", "b x a: 1 at 5"], Buy("b", 1, 5m));
        Series = Series with { PutCall = PutCall.Call };
        Assert.Equal(["accepted c"], Buy("c", 1, 5m));
        Assert.Equal(["ASM 2019-06 160 C", "ASM 2019-06 160 P"], Venue.Books().Select(series => series.ToString()));
    }

    [Fact]
    public void Depth_and_average_price_follow_the_fills()
    {
        Sell("a", 1, 4.98m);
        Sell("b", long.MaxValue, 4.99m);
        Sell("c", long.MaxValue, 4.99m);
        Buy("d", 3, null);
        var depth = Venue.Depth(Series);
        Assert.Equal([new BookLevel(4.99m, (2m * long.MaxValue) - 2, 2)], depth.Asks);
        Assert.Equal((4.99m, 4.99m, 4.98m), (depth.LastPrice, depth.High, depth.Low));
        Assert.Equal(["b", "c"], Venue.Queue(Series).Select(order => order.Id));
        Assert.Equal(4.98666667m, Venue.FindOrder("d")?.AveragePrice);
    }
}
