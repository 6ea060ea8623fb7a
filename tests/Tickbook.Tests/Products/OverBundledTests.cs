namespace Tickbook.Tests;

/// <summary>How a user's folders meet bundled ones, which are made up here.</summary>
public sealed class OverBundledTests : IDisposable
{
    private readonly Layers bundled = Layers
        .Alone()
        .AddDated(
            "effective = 2015-06-01|complete_until = 2019-12-02",
            "products.csv|id,class,clause|FUT OTHER,future,§|OPT,option,§",
            "coverage.csv|id,rules,complete_until,clause|OTHER,ticks hours,2025-12-31,§"
        )
        .Add(
            "2019-01-02",
            "ticks.csv|scope,id,channel,tick,clause|class,future,,0.5,§|class,future,tes,0.1,§",
            "products.csv|id,block_tes,basis,clause|FUT,100,assumed,§",
            "expiries.csv|id,expiry_day,exchange_days_early,clause|FUT,day-10,2,§",
            "cycles.csv|id,cycle,clause|FUT,3q,§"
        );

    private readonly Layers mine = new();

    [Theory]
    [InlineData(1, "price=100.5", "reject PRICE_OFF_TICK")]
    [InlineData(1, "price=100.1 by=tes", "reject PRICE_OFF_TICK")]
    [InlineData(1, "quantity=4 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData(1, "quantity=5 by=tes", "pass")]
    [InlineData(1, "expiry=2020-03", "pass")]
    [InlineData(1, "expiry=2020-08", "pass")]
    [InlineData(2, "price=100.5", "pass")]
    [InlineData(2, "quantity=5 by=tes", "warn BLOCK_TOO_SMALL")]
    [InlineData(2, "expiry=2020-03", "reject CONTRACT_EXPIRED")]
    public void Later_bundled_facts_of_format_2_leave_a_users_format_1_as_it_was(int format, string order, string expected)
    {
        mine.AddFiles(
            $"amendment.toml|format = {format}|title = \"Mine\"|effective = 2016-01-04",
            "classes.csv|id,title,clause|future,My futures,§",
            "products.csv|id,class,block_tes,clause|FUT,future,5,§",
            "ticks.csv|id,tick,clause|FUT,1,§",
            "expiries.csv|id,expiry_day,clause|FUT,third-friday,§"
        );
        Assert.Equal(expected, Rulebook().Check(Order($"2020-03-20 FUT {order}")).ToString());
    }

    [Theory]
    [InlineData(1, "pass")]
    [InlineData(2, "unknown PRODUCT_UNKNOWN")]
    public void A_product_that_a_users_format_1_names_outlives_its_bundled_end(int format, string expected)
    {
        bundled.Add("2023-08-01", "products.csv|id,listed,clause|OPT,no,§");
        mine.AddFiles(
            $"amendment.toml|format = {format}|title = \"Mine\"|effective = 2016-01-04",
            "ticks.csv|id,tick,clause|OPT,1,§"
        );
        Assert.Equal(expected, Rulebook().Check(Order("2024-01-02 OPT price=1")).ToString());
    }

    [Theory]
    [InlineData("2019-12-02T10:00 FUT price=1", RuleKinds.None)]
    [InlineData("2019-12-03T10:00 FUT price=1", RuleKinds.Ticks | RuleKinds.Hours)]
    [InlineData("2021-01-04 FUT price=1", RuleKinds.None)]
    [InlineData("2021-01-04T10:00 FUT price=1 expiry=2021-03", RuleKinds.Hours | RuleKinds.Expiries)]
    [InlineData("2021-01-04 FUT", RuleKinds.Expiries | RuleKinds.Hours | RuleKinds.Blocks)]
    [InlineData("2021-01-04 OPT price=1 strike=1", RuleKinds.Ticks | RuleKinds.Strikes)]
    [InlineData("2025-12-31T10:00 OTHER price=1", RuleKinds.None)]
    [InlineData("2026-01-02T10:00 OTHER price=1", RuleKinds.Ticks | RuleKinds.Hours)]
    [InlineData("2021-01-04 NONE", RuleKinds.All)]
    public void Rules_are_outdated_by_product_and_kind_until_a_user_restates_that_kind(string order, RuleKinds expected)
    {
        mine.Add("2021-01-04", "ticks.csv|id,tick,clause|FUT,1,§");
        Assert.Equal(expected, Rulebook().Check(Order(order)).Outdated);
    }

    [Fact]
    public void The_notice_names_the_product_and_each_kinds_day()
    {
        mine.Add("2021-01-04");
        Assert.Equal(
            "The rules of OTHER are incomplete after 2025-12-31 (ticks, hours) and after 2019-12-02 (expiries, blocks).",
            Rulebook().Product("OTHER", Day("2026-01-02")).DescribeOutdated()
        );
        Assert.Null(Rulebook().Product("OTHER", Day("2019-01-02")).DescribeOutdated());
    }

    public void Dispose()
    {
        bundled.Dispose();
        mine.Dispose();
    }

    private Rulebook Rulebook()
    {
        var folders = RuleFolder.FindAll([bundled.Root]).ConvertAll(folder => folder with { IsBundled = true });
        return new Rulebook(FactArchive.OfBundled(folders).Amendments).With(mine.Root);
    }
}
