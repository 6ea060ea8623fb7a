namespace Tickbook.Tests;

public sealed class LayeringTests : IDisposable
{
    private readonly Layers layers = new();

    public void Dispose() => layers.Dispose();

    [Fact]
    public void The_latest_fact_wins_and_on_one_date_the_narrowest()
    {
        layers
            .Add("2020-01-02", "allocation.csv|scope,id,allocation,clause|product,ASM,pro-rata,E|group,NL11,time,E")
            .Add("2020-02-03", "allocation.csv|scope,id,allocation,clause|class,stock-option,time,E");
        Assert.Equal(Allocation.ProRata, layers.On("ASM", "2020-01-02").Allocation);
        Assert.Equal(Allocation.Time, layers.On("INN", "2020-01-02").Allocation);
        Assert.Equal(Allocation.Time, layers.On("ASM", "2020-02-03").Allocation);
        Assert.Equal(Allocation.ProRata, Product("INN", "2020-01-02").Allocation);
    }

    [Fact]
    public void On_one_date_and_scope_the_users_folder_beats_the_bundled_one()
    {
        layers.Add("2018-01-22", "ticks.csv|id,tick,clause|ASM,0.02,§1");
        Assert.Equal([new TickStep(0, 0.02m)], layers.On("ASM", "2018-01-22").Ticks?.Steps);
    }

    [Theory]
    [InlineData("ended", Allocation.ProRata)]
    [InlineData("unknown", null)]
    public void An_ended_fact_uncovers_the_wider_one_and_an_unknown_one_hides_it(string word, Allocation? expected)
    {
        layers
            .Add("2020-01-02", "allocation.csv|id,allocation,clause|ASM,time,E")
            .Add("2020-02-03", $"allocation.csv|id,allocation,clause|ASM,{word},E");
        Assert.Equal(expected, layers.On("ASM", "2020-02-03").Allocation);
    }

    [Fact]
    public void A_product_can_end()
    {
        layers.Add("2020-01-02", "products.csv|id,listed,clause|LDV,no,B");
        Assert.Equal(["pass", "unknown PRODUCT_UNKNOWN"], [layers.Check("2019-12-30 LDV"), layers.Check("2020-01-02 LDV")]);
    }

    [Theory]
    [InlineData("FR12", "2018-12-14", "2018-12-17")]
    [InlineData("BE13", "2018-12-14", "2018-12-17")]
    [InlineData("DE11", "2019-01-17", "2019-01-18")]
    [InlineData("AT12", "2019-02-08", "2019-02-11")]
    [InlineData("GB11", "2019-05-17", "2019-05-20")]
    public void A_group_without_a_bundled_product_still_has_its_rules(string group, string before, string after)
    {
        layers.Add("2016-01-04", $"products.csv|id,class,group,clause|NEW,stock-option,{group},B");
        Assert.Equal(
            (Allocation.Time, Allocation.ProRata),
            (layers.On("NEW", before).Allocation, layers.On("NEW", after).Allocation)
        );
    }

    [Fact]
    public void A_smallest_increment_never_replaces_a_ladder()
    {
        layers.Add("2020-11-02", "products.csv|id,min_tick,clause|FESX,0.01,list");
        Assert.Equal("reject PRICE_OFF_TICK", layers.Check("2020-11-02 FESX price=3000.5"));
    }

    [Fact]
    public void Facts_about_a_misprinted_ID_reach_its_product()
    {
        layers.Add("2020-01-02", "products.csv|id,contract_size,clause|ITF,50,B");
        Assert.Equal(("TTF", 50m), (layers.On("ITF", "2020-01-02").Id, layers.On("TTF", "2020-01-02").ContractSize));
    }

    [Fact]
    public void A_published_day_beats_the_rule_and_a_date_can_be_opened()
    {
        layers.Add(
            "2020-01-02",
            "last_trading_days.csv|id,expiry,last_trading_day,clause|ASM,2020-03,2020-03-18,list",
            "closures.csv|id,day,closed,clause|ASM,2020-05-01,no,C|ASM,2020-05-04,,C"
        );
        Assert.Equal("reject CONTRACT_EXPIRED", layers.Check("2020-03-19 ASM expiry=2020-03"));
        Assert.Equal(["pass", "reject MARKET_CLOSED"], [layers.Check("2020-05-01 ASM"), layers.Check("2020-05-04 ASM")]);
    }

    [Fact]
    public void Windows_that_overlap_are_each_tried()
    {
        layers
            .AddDated("not_before = 2020-01-02|effective = 2020-03-02", "ticks.csv|id,tick,clause|FESX,2,§1")
            .AddDated("not_before = 2020-02-03|effective = 2020-04-01", "ticks.csv|id,tick,clause|FESX,1,§1");
        Assert.Equal("unknown DATE_UNCERTAIN", layers.Check("2020-02-10 FESX price=3001"));
        Assert.Equal("pass", layers.Check("2020-02-10 FESX price=3002"));
        Assert.Equal("pass", layers.Check("2020-04-01 FESX price=3001"));
    }

    [Theory]
    [InlineData("\uFEFFID;Contract Size;Min-Tick;Clause\r|NEW;1.000;0,05;B\r")]
    [InlineData("id,contract_size,min_tick,clause||\"NEW\", \"1,000\" ,0.05,\"Annex \"\"B\"\"\",,")]
    [InlineData("\tid\tcontract_size\tmin_tick\tclause|0\tnew\t1000.0\t5E-02\tB")]
    public void A_table_is_read_as_a_spreadsheet_saves_it(string table)
    {
        layers.Add("2020-01-02", $"products.csv|{table}");
        Assert.Equal(
            (1000m, 0.05m),
            (layers.On("NEW", "2020-01-02").ContractSize, layers.On("NEW", "2020-01-02").Ticks?.TickAt(1))
        );
    }

    [Fact]
    public void The_bundled_folders_pass_the_checks_that_a_users_would() =>
        Assert.Equal(2 * Rulebook.Bundled.Amendments.Count, Rulebook.Bundled.With(Repository.PathOf("rules")).Amendments.Count);
}
