namespace Tickbook.Venue.Tests;

/// <summary>On Monday 2018-01-22 the Dutch options took pro rata, and a tick of 0.05 from a premium of 5.</summary>
public sealed class AmendmentTests : VenueTests
{
    [Fact]
    public void The_scheme_changes_that_day_and_orders_off_the_new_tick_are_cancelled()
    {
        At("2018-01-19 10:00");
        Sell("old", 25, 5m, TimeInForce.GoodTillCancelled);
        Sell("young", 20, 5m, TimeInForce.GoodTillCancelled);
        Sell("large", 50, 5m, TimeInForce.GoodTillCancelled);
        Sell("odd", 1, 5.03m, TimeInForce.GoodTillCancelled);
        Assert.Equal(["accepted a", "a x old: 5 at 5"], Buy("a", 5, 5m));
        Assert.Equal(
            ["20 00:00 ASM closed", "22 00:00 cancelled odd PRICE_OFF_TICK", "22 00:00 ASM continuous"],
            At("2018-01-22 10:00")
        );
        Assert.Equal(["accepted b", "b x large: 14 at 5", "b x old: 6 at 5", "b x young: 5 at 5"], Buy("b", 25, 5m));
    }

    [Theory]
    [InlineData("2018-01-19 10:00", Allocation.ProRata, "b x large: 1 at 5")]
    [InlineData("2018-01-22 10:00", Allocation.Time, "b x old: 1 at 5")]
    public void An_option_overrides_the_scheme(string time, Allocation scheme, string trade)
    {
        Venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { Allocation = scheme });
        At(time);
        Sell("old", 1, 5m);
        Sell("large", 50, 5m);
        Assert.Equal(["accepted b", trade], Buy("b", 1, 5m));
    }
}
