using CsCheck;

namespace Tickbook.Tests;

public sealed class TickLadderTests
{
    [Fact]
    public void Rounding_is_exact_where_binary_floating_point_is_not() =>
        Assert.Equal(1.15m, FirstTexts.Product("OXXP", "2025-03-03").Ticks?.RoundDown(1.15m));

    [Fact]
    public void Rounding_agrees_with_a_list_of_every_valid_price()
    {
        var source = FirstTexts.Product("ASM", "2019-05-20").Sources["ticks"];
        var bands = Gen.Select(Gen.OneOf(0.0005m, 0.005m, 0.01m, 0.03m, 0.05m, 0.25m, 1m), Gen.Int[1, 40]).Array[1, 4];
        Gen.Select(bands, Gen.Int[-5, 1000], Gen.OneOf(0m, 0m, 0.001m, -0.001m, 0.000000001m, -0.000000001m))
            .Holds(5000, sample =>
            {
                var (widths, pick, nudge) = sample;
                // The twin walks the ladder tick by tick.
                List<decimal> valid = [0];
                List<TickLadder.Step> steps = [];
                foreach (var (tick, count) in widths)
                {
                    steps.Add(new TickLadder.Step(Price.Floor(valid[^1]), Price.Floor(tick)));
                    for (var i = 0; i < count + (steps.Count == widths.Length ? 10 : 0); i++)
                    {
                        valid.Add(valid[^1] + tick);
                    }
                }

                var ladder = new TickLadder([.. steps], source);
                var price = (pick < 0 ? pick : valid[pick % (valid.Count - 5)]) + nudge;
                Assert.Equal(price > 0 && valid.Contains(price), ladder.Allows(price));
                Assert.Equal(valid.LastOrDefault(step => step <= price), ladder.RoundDown(price));
                Assert.Equal(valid.First(step => step >= price && step > 0), ladder.RoundUp(price));
            });
    }

    [Fact]
    public void Only_a_smallest_increment_is_one_step_with_a_note()
    {
        var bell = FirstTexts.Product("BELL", "2019-12-02");
        Assert.Equal([new TickStep(0, 0.01m)], bell.Ticks?.Steps);
        Assert.Contains(bell.Notes, note => note.Contains("smallest increment", StringComparison.Ordinal));
    }

    [Fact]
    public void A_group_that_is_exempt_from_premium_ticks_keeps_the_lowest()
    {
        using var layers = new Layers().Add(
            "2019-01-02",
            "products.csv|id,class,group,clause|XGB,stock-option,GB11,Annex B",
            "ticks.csv|id,from,tick,clause|XGB,0,0.25,Annex B|XGB,10,0.5,Annex B"
        );
        Assert.Equal("reject PRICE_OFF_TICK", layers.Check("2019-05-17 XGB price=10.25"));
        Assert.Equal("pass", layers.Check("2019-05-20 XGB price=10.25"));
    }

    [Fact]
    public void A_spread_of_zero_or_below_is_not_rejected()
    {
        using var layers = new Layers().Add("2020-01-02", "products.csv|id,min_tick,priced_as_spread,clause|TRF,0.5,yes,list");
        Assert.Equal("unknown TICK_UNKNOWN", layers.Check("2020-01-02 TRF price=-12.5"));
        Assert.Equal("reject PRICE_OFF_TICK", layers.Check("2020-01-02 TRF price=12.4"));
    }

    [Theory]
    [InlineData(1, "reject PRICE_OFF_TICK")]
    [InlineData(2, "pass")]
    public void A_channels_own_ladder_holds_until_the_books_changes(int format, string byEnLight)
    {
        using var layers = new Layers().AddFiles(
            $"amendment.toml|format = {format}|title = \"Blocks\"|effective = 2021-01-04",
            "ticks.csv|id,channel,tick,clause|FESX,tes,0.01,§3.2"
        );
        Assert.Equal("pass", layers.Check("2021-01-04 FESX by=tes price=3500.01"));
        Assert.Equal(byEnLight, layers.Check("2021-01-04 FESX by=enlight price=3500.01"));
        Assert.Equal("reject PRICE_OFF_TICK", layers.Check("2021-06-21 FESX by=tes price=3500.01"));
    }
}
