namespace Tickbook.Tests;

public sealed class BasisTests : IDisposable
{
    private readonly Layers layers = Layers
        .Alone()
        .AddDated(
            "effective = 2015-01-02|basis = \"observed\"|observed = 2016-06-30|source = \"definitions.csv\"",
            "products.csv|id,class,block_tes,block_floor,max_quantity,min_tick,basis,firm_days,clause"
                + "|SEEN,option,500,10,2000,,,,§|STATED,option,500,,,,stated,,§|SHORT,option,500,,,,,7,§"
                + "|GUESSED,future,,,,0.01,,,§",
            "ticks.csv|id,from,tick,may_be,basis,clause|SEEN,0,0.01,,,§|SEEN,0.5,0.01,0.05,,§"
                + "|SEEN,5,0.05,,assumed,§|GUESSED,0,0.5,,assumed,§",
            "expiries.csv|id,exchange_days_early,basis,clause|GUESSED,2,assumed,§"
        );

    [Theory]
    [InlineData("2016-09-28 SEEN quantity=499 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData("2016-09-29 SEEN quantity=499 by=tes", "warn BLOCK_TOO_SMALL")]
    [InlineData("2016-04-01 SEEN quantity=499 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData("2016-03-31 SEEN quantity=499 by=tes", "warn BLOCK_TOO_SMALL")]
    [InlineData("2024-01-02 SEEN quantity=9 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData("2024-01-02 STATED quantity=499 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData("2016-07-08 SHORT quantity=499 by=tes", "warn BLOCK_TOO_SMALL")]
    [InlineData("2016-07-01 SEEN quantity=2000", "pass")]
    [InlineData("2016-07-01 SEEN quantity=2001", "reject QUANTITY_INVALID")]
    [InlineData("2016-07-01 SEEN quantity=2001 by=tes", "pass")]
    [InlineData("2024-01-02 SEEN quantity=2001", "warn QUANTITY_INVALID")]
    public void An_observed_size_rejects_only_near_its_day(string order, string expected) =>
        Assert.Equal(expected, layers.Check(order));

    [Theory]
    [InlineData("SEEN price=0.49", "pass / hours")]
    [InlineData("SEEN price=0.495", "reject PRICE_OFF_TICK / hours")]
    [InlineData("SEEN price=2.03", "pass / ladder hours")]
    [InlineData("SEEN price=2.05", "pass / hours")]
    [InlineData("SEEN price=5.03", "warn PRICE_OFF_TICK / hours")]
    [InlineData("SEEN price=5.005", "reject PRICE_OFF_TICK / hours")]
    [InlineData("GUESSED price=10.25", "warn PRICE_OFF_TICK / hours")]
    [InlineData("GUESSED price=10.255", "reject PRICE_OFF_TICK / hours")]
    [InlineData("GUESSED price=-1", "reject PRICE_NOT_POSITIVE / hours")]
    public void An_assumed_tick_warns_unless_the_price_is_off_a_known_finer_one(string order, string expected) =>
        Assert.Equal(expected, layers.CheckInFull($"2024-01-02 {order}"));

    [Theory]
    [InlineData("0.2,observed", "10.5", "reject PRICE_OFF_TICK / hours")]
    [InlineData("0.2,observed", "10.2", "pass / ladder hours")]
    [InlineData("0.1,stated", "10.2", "pass / ladder hours")]
    [InlineData("0.1,observed", "10.2", "warn PRICE_OFF_TICK / hours")]
    public void An_assumed_ladder_gives_way_to_a_smallest_increment_that_contradicts_it(
        string cells,
        string price,
        string expected
    )
    {
        layers.Add("2023-01-02", $"products.csv|id,min_tick,basis,clause|GUESSED,{cells},§");
        Assert.Equal(expected, layers.CheckInFull($"2024-01-02 GUESSED price={price}"));
    }

    [Theory]
    [InlineData("2020-03-19 GUESSED expiry=2020-03", "warn CONTRACT_EXPIRED")]
    [InlineData("2020-04-01 GUESSED expiry=2020-03", "reject CONTRACT_EXPIRED")]
    public void An_assumed_last_day_warns_until_the_month_has_passed(string order, string expected) =>
        Assert.Equal(expected, layers.Check(order));

    [Fact]
    public void Each_finding_shows_its_basis_and_the_gravest_comes_first()
    {
        var verdict = layers.Rulebook.Check(Order("2024-01-02 SEEN price=5.03 quantity=0"));
        Assert.Equal(
            [(FindingCodes.QuantityInvalid, Outcome.Reject, null), (FindingCodes.PriceOffTick, Outcome.Warn, Basis.Assumed)],
            verdict.Findings.Select(finding => (finding.Code, finding.Outcome, finding.Basis))
        );
        Assert.EndsWith(
            "Nearest: 5.00, 5.05. This is only a warning: the rule is assumed.",
            verdict.Findings[1].Message,
            StringComparison.Ordinal
        );
        Assert.Equal("§, assumed from 2015-01-02", verdict.Findings[1].Source?.ToString());
    }

    [Fact]
    public void An_observed_source_names_its_day_and_file()
    {
        var source = layers.On("SEEN", "2024-01-02").Sources[RuleNames.BlockMinimum];
        Assert.Equal((Basis.Observed, Day("2016-06-30"), "definitions.csv"), (source.Basis, source.ObservedOn, source.Origin));
        Assert.Equal("§, observed on 2016-06-30", source.ToString());
    }

    [Fact]
    public void A_code_that_rejects_one_price_of_a_row_rejects_the_row()
    {
        var warned = layers.Rulebook.Check(Order("2024-01-02 SEEN price=5.03")).Result;
        var rejected = layers.Rulebook.Check(Order("2024-01-02 SEEN price=5.005")).Result;
        Assert.Equal(Outcome.Warn, warned.Merge(warned).Outcome);
        Assert.Equal(Outcome.Reject, warned.Merge(rejected).Outcome);
        Assert.Equal(Outcome.Reject, rejected.Merge(warned).Outcome);
    }

    public void Dispose() => layers.Dispose();
}
