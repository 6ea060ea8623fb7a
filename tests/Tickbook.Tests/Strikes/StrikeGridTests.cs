using CsCheck;

namespace Tickbook.Tests;

public sealed class StrikeGridTests
{
    [Theory]
    [InlineData("2015-06-03", "ODAX", "2015-09", 4)]
    [InlineData("2015-06-19", "ODAX", "2015-06", 1)]
    [InlineData("2015-06-19", "ODAX", "2015-09", 4)]
    [InlineData("2015-06-22", "ODAX", "2015-09", 3)]
    [InlineData("2015-06-19", "OSMI", "2015-09", 3)]
    [InlineData("2015-06-03", "ODX1", "2015-09", 1)]
    [InlineData("2015-06-22", "ODAX", "2015-06", null)]
    public void A_term_counts_monthly_expiries_with_both_ends(string day, string product, string expiry, int? expected) =>
        Assert.Equal(expected, FirstTexts.Product(product, day).TermMonths(Month(expiry)));

    [Fact]
    public void Steps_count_from_the_bottom_of_their_band() =>
        Assert.Equal(
            [48m, 52m, 60m, 68m, 76m, 84m, 92m, 100m, 120m],
            FirstTexts.Product("DBXW", "2019-06-03").Strikes(Month("2020-12"), 48, 120)
        );

    [Fact]
    public void Only_the_grid_of_the_days_term_is_listed() =>
        Assert.Equal([101m, 102m, 103m], FirstTexts.Product("EXS1", "2019-06-03").Strikes(Month("2019-06"), 100.5m, 103));

    [Fact]
    public void Without_a_rule_the_strikes_are_unknown() =>
        Assert.Null(FirstTexts.Product("ENL5", "2019-06-03").Strikes(Month("2019-06"), 1, 10));

    [Fact]
    public void A_column_agrees_with_a_list_of_every_strike()
    {
        var bands = Gen.Select(Gen.OneOf(0.05m, 0.4m, 0.8m, 2.5m, 8m), Gen.Int[1, 12]).Array[1, 5];
        Gen.Select(bands, Gen.Int[-20, 4000])
            .Holds(5000, sample =>
            {
                var (widths, twentieths) = sample;
                List<decimal> all = [];
                List<StrikeBand> made = [];
                foreach (var (step, count) in widths)
                {
                    var bottom = all.LastOrDefault();
                    all.AddRange(Enumerable.Range(1, count).Select(i => bottom + (i * step)));
                    made.Add(new StrikeBand(Price.Floor(bottom), Price.Floor(all[^1]), Price.Floor(step)));
                }

                var column = new StrikeColumn(1, 1, [.. made]);
                var strike = twentieths * 0.05m % (all[^1] + 1);
                var exact = Price.Floor(strike);
                Assert.Equal(all.Contains(strike), column.Lists(exact));
                Assert.Equal(
                    all.Cast<decimal?>().LastOrDefault(listed => listed <= strike),
                    column.AtOrBelow(exact)?.ToDecimal()
                );
                Assert.Equal(
                    all.Where(listed => listed >= strike),
                    column.Between(exact, Price.Floor(1000)).Select(next => next.ToDecimal())
                );
            });
    }

    [Fact]
    public void The_check_agrees_with_a_twin_that_walks_through_every_earlier_day()
    {
        // The second folder makes a grid coarser, which no bundled amendment with a known day does.
        using var layers = new Layers().Add("2019-09-02", "strike_rules.csv|id,grid,clause|INN,2.5.7(2),§1|EXS1,2.4.6(6),§1");
        var rulebook = layers.Rulebook;
        var (first, warned) = (Day("2015-06-01"), 0);
        Gen.Select(
                Gen.OneOf("INN", "AAI", "EXS1", "DBXW"),
                Gen.Int[1200, 1900],
                Gen.Int[1, 30],
                Gen.OneOf(Gen.Int[1, 150], Gen.Int[1, 60].Select(halves => halves * 5))
            )
            .Holds(1000, sample =>
            {
                var (id, days, months, tenths) = sample;
                var (day, strike) = (first.AddDays(days), tenths / 10m);
                var expiry = new Expiry(day.AddMonths(months).Year, day.AddMonths(months).Month);
                var listed = Enumerable
                    .Range(0, days + 1)
                    .Any(back => rulebook.Product(id, day.AddDays(-back)).Strikes(expiry, strike, strike)!.Any());
                var verdict = rulebook.Check(new Order(id, day) { Expiry = expiry, Strike = strike });
                Assert.Equal(listed, verdict.Findings.All(finding => finding.Code != "STRIKE_OFF_GRID"));
                warned += listed ? 0 : 1;
            });
        Assert.InRange(warned, 100, 900);
    }
}
