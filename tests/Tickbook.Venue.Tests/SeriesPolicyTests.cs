namespace Tickbook.Venue.Tests;

public sealed class SeriesPolicyTests : VenueTests
{
    private const string Incomplete = VenueCodes.SeriesIncomplete;

    public SeriesPolicyTests() => Now = Time("2019-12-02 10:00");

    [Theory]
    [InlineData("MSTF", "2020-03", null, null, null, null, null)]
    [InlineData("MSTF", "2020-03-20", null, null, null, null, null)]
    [InlineData("ASM", "2020-03", 240, PutCall.Put, null, null, null)]
    [InlineData("MSTF", null, null, null, null, null, Incomplete)]
    [InlineData("ASM", null, null, null, null, null, Incomplete)]
    [InlineData("ASM", "2020-03", null, null, null, Incomplete, Incomplete)]
    [InlineData("ASM", "2020-03", 240, null, null, Incomplete, Incomplete)]
    [InlineData("ASM", "2020-03", null, PutCall.Put, null, Incomplete, Incomplete)]
    [InlineData("ASM", null, 240, PutCall.Put, null, Incomplete, Incomplete)]
    [InlineData("MSTF", "2020-03", 150, PutCall.Call, "SERIES_INVALID", "SERIES_INVALID", "SERIES_INVALID")]
    [InlineData("MSTF", "2020-03", null, PutCall.Call, "SERIES_INVALID", "SERIES_INVALID", "SERIES_INVALID")]
    public void Each_policy_refuses_more(string product, string? expiry, int? strike, PutCall? right, params string?[] codes)
    {
        Series = new Series(product, null, strike, right).WithExpiry(expiry)!;
        Assert.Equal(codes, Enum.GetValues<SeriesPolicy>().Select(RefusalUnder));
    }

    [Theory]
    [InlineData("2020-03-19", "NO_SUCH_EXPIRY")]
    [InlineData("2099-01", "TERM_TOO_LONG")]
    public void A_contract_that_cannot_exist_gets_no_book_at_a_server(string expiry, string code)
    {
        Series = new Series("MSTF", Expiry.Parse(expiry));
        Assert.Equal(code, RefusalUnder(SeriesPolicy.AllowProductAlone));
    }

    [Fact]
    public void A_strike_beyond_all_prices_is_refused_and_has_an_empty_book()
    {
        Series = new Series("ASM", new Expiry(2020, 3), decimal.MaxValue, PutCall.Put);
        Assert.Equal(VenueCodes.OrderUnsupported, RefusalUnder(SeriesPolicy.RequireWhole));
        Assert.Empty(Venue.Depth(Series).Bids);
    }

    [Fact]
    public void An_accepted_order_says_what_was_left_unchecked()
    {
        Series = new Series("MSTF");
        Assert.Contains("series", Accept("a").Unchecked);
        Series = new Series("MSTF", new Expiry(2020, 3));
        var order = Order("b", Side.Buy, 1, 1m);
        Assert.Equal(Rulebook.Bundled.Check(order.ToOrder()).Unchecked, Accept("b").Unchecked);
    }

    [Fact]
    public void An_assumed_rule_warns_and_neither_refuses_nor_closes_nor_ends_anything()
    {
        using var folder = new ScratchFolder();
        folder.Write("amendment.toml", "format = 2\ntitle = \"Guesses\"\neffective = 2019-02-01\nbasis = \"assumed\"\n");
        folder.Write("ticks.csv", "id,from,tick,clause\nZFUT,0,10,§1");
        folder.Write("expiries.csv", "id,expiry_day,clause\nZFUT,first-monday,§1");
        folder.Write(
            "hours.csv",
            "id,pre_trading_from,continuous_from,continuous_until,post_trading_until,clause\nZFUT,11:00,12:00,13:00,14:00,§1"
        );
        Venue = new TradingVenue(new FuturesRules().ToRulebook().With(folder.Root));
        Now = Time("2019-12-10 10:00");
        Series = new Series(FuturesRules.Product, new Expiry(2019, 12));
        Assert.Equal(["CONTRACT_EXPIRED", "MARKET_CLOSED", "PRICE_OFF_TICK"], Accept("a").Warnings.Select(w => w.Code).Order());
        Assert.Empty(At("2019-12-10 15:00"));
        Assert.Equal(["accepted b", "b x a: 1 at 1"], Sell("b", 1, 1m));
    }

    [Fact]
    public void At_the_bound_only_orders_that_cannot_rest_are_taken()
    {
        Venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { MaxOpenOrders = 2 });
        Sell("a", 1, 1m);
        Sell("b", 1, 2m);
        Assert.Equal(["rejected TOO_MANY_ORDERS"], Sell("c", 1, 3m));
        Assert.Equal(["accepted d", "d x a: 1 at 1"], Buy("d", 1, 1m, TimeInForce.ImmediateOrCancel));
        Assert.Equal(["accepted c"], Sell("c", 1, 3m));
        Assert.Equal(["b", "c"], Venue.OpenOrders().Select(order => order.Id));
    }

    [Fact]
    public void A_snapshot_keeps_orders_that_a_stricter_venue_would_refuse()
    {
        Series = new Series("ASM", new Expiry(2020, 3));
        Sell("a", 1, 1m);
        var snapshot = Venue.Snapshot();
        Venue = new TradingVenue(
            Rulebook.Bundled,
            new VenueOptions { SeriesPolicy = SeriesPolicy.RequireWhole, MaxOpenOrders = 0 }
        );
        Assert.Empty(Venue.Restore(snapshot));
        Assert.Equal(["cancelled a"], Do(new CancelOrder(Now, "a")));
    }

    private Accepted Accept(string id) => Assert.IsType<Accepted>(Venue.Execute(Order(id, Side.Buy, 1, 1m))[0]);

    // The question about the series must get the answer that an order gets.
    private string? RefusalUnder(SeriesPolicy policy)
    {
        Venue = new TradingVenue(Rulebook.Bundled, new VenueOptions { SeriesPolicy = policy });
        var code = (Venue.Execute(Order("a", Side.Buy, 1, 1m))[0] as Rejected)?.Code;
        Assert.Equal(code, Venue.CheckSeries(Series)?.Code);
        return code;
    }
}
