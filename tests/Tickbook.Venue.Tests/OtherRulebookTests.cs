namespace Tickbook.Venue.Tests;

/// <summary>A snapshot that is restored under other rules keeps its history, and follows the new rules from then on.</summary>
public sealed class OtherRulebookTests : VenueTests
{
    public OtherRulebookTests() => Now = Time("2019-12-02 10:00");

    [Fact]
    public void Orders_off_the_new_tick_are_cancelled_and_the_rest_keep_their_fills()
    {
        Sell("kept", 5, 1.10m);
        Sell("odd", 5, 1.11m);
        Buy("a", 2, 1.10m);
        var coarser = Amended("ticks.csv", "id,from,tick,clause\nASM,0,0.1,§1");
        Assert.Equal(["cancelled odd PRICE_OFF_TICK"], RestoreUnder(coarser));
        Assert.Equal(["accepted b", "b x kept: 3 at 1.1"], Buy("b", 9, 1.20m));
    }

    [Fact]
    public void Orders_of_a_product_that_the_rulebook_has_lost_are_cancelled()
    {
        Venue = new TradingVenue(Amended("products.csv", "id,class,min_tick,clause\nZZZZ,stock-option,0.01,§1"));
        Series = new Series("ZZZZ");
        Assert.Equal(["accepted a"], Buy("a", 1, 1m));
        Assert.Equal(["cancelled a PRODUCT_UNKNOWN"], RestoreUnder(Rulebook.Bundled));
        Assert.Equal(OrderStatus.Cancelled, Venue.FindOrder("a")?.Status);
    }

    [Fact]
    public void An_unknown_scheme_is_not_guessed()
    {
        Buy("a", 1, 1m);
        var silent = Amended("allocation.csv", "id,allocation,clause\nASM,unknown,§1");
        Assert.Equal(["cancelled a ORDER_UNSUPPORTED"], RestoreUnder(silent));
        Assert.Equal(["rejected ORDER_UNSUPPORTED"], Buy("b", 1, 1m));
    }

    private static Rulebook Amended(string table, string rows)
    {
        using var folder = new ScratchFolder();
        folder.Write("amendment.toml", "format = 1\ntitle = \"A change\"\neffective = 2019-11-01\n");
        folder.Write(table, rows);
        return Rulebook.Bundled.With(folder.Root);
    }

    private string[] RestoreUnder(Rulebook rulebook)
    {
        var snapshot = Venue.Snapshot();
        Venue = new TradingVenue(rulebook);
        return [.. Venue.Restore(snapshot).Select(Describe)];
    }
}
