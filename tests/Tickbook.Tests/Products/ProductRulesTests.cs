namespace Tickbook.Tests;

public sealed class ProductRulesTests : IDisposable
{
    private readonly Layers layers = Layers
        .Alone()
        .AddDated(
            "effective = 2015-01-02|complete_until = 2019-12-02",
            "products.csv|id,name,class,family,contract_size,isin,underlying_isin,effective,clause"
                + "|FBND,Euro-Bund Futures,future,bonds asian,1000,DE0009652644,,,§|NESN,Nestlé,option,,100,,CH0038863350,,§"
                + "|MUV2,Münchener Rück,option,,,,,,§|DAI,Daimler,option,,,,,,§|DAI,Mercedes-Benz,,,,,,2022-02-01,§"
                + "|LATE,Later,future,,,,,2021-04-19,§|LAT2,Too late,future,,,,,,§|ALAT,Lately,future,,,,,,§",
            "ticks.csv|scope,id,from,tick,clause|class,future,0,1,§|family,bonds,0,0.01,§|class,option,0,0.01,§"
                + "|class,option,5,0.05,§",
            "allocation.csv|scope,id,allocation,path_priority,linked,order_types,clause"
                + "|family,asian,time-pro-rata,pro-rata,yes,stop oco,E"
                + "|class,option,time,n/a,,none,E",
            "price_ranges.csv|id,instrument,from,absolute,percent,clause|FBND,,0,0.15,,§|FBND,,50,,0.3,§|FBND,spread,0,0.1,10,§",
            "coverage.csv|id,rules,complete_until,clause|FBND,ticks hours,2025-12-31,§"
        );

    [Theory]
    [InlineData("bund", "FBND")]
    [InlineData("de0009652644", "FBND")]
    [InlineData("CH0038863350", "NESN")]
    [InlineData("nestle", "NESN")]
    [InlineData("NESTLÉ", "NESN")]
    [InlineData("munchener ruck", "MUV2")]
    [InlineData("muenchener", "MUV2")]
    [InlineData("daimler", "DAI")]
    [InlineData("uv", "MUV2")]
    [InlineData("late", "LATE LAT2 ALAT")]
    [InlineData("gold", "")]
    public void A_product_is_found_by_ID_name_or_ISIN(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', layers.Rulebook.Search(text, Day("2024-01-02")).Select(product => product.Id)));

    [Fact]
    public void A_product_is_found_by_a_vendors_root()
    {
        var rulebook = layers
            .Add("2015-01-02", "vendor_roots.csv|id,vendor,root,clause|FBND,Bloomberg,RX,§|DAI NESN,ib,RX,§")
            .Rulebook;
        Assert.Equal(["FBND"], rulebook.ProductsOfRoot("bloomberg", "rx"));
        Assert.Equal(["DAI", "FBND", "NESN"], rulebook.ProductsOfRoot(null, "RX"));
        Assert.Equal(["NESN"], rulebook.ProductsOfIsin("CH0038863350"));
    }

    [Fact]
    public void A_familys_facts_are_narrower_than_its_classs()
    {
        var bund = layers.On("FBND", "2020-01-02");
        Assert.Equal((0.01m, 10m), (bund.Ticks?.TickAt(170), bund.TickValue(170)));
        Assert.Equal((Allocation.TimeProRata, PathPriority.ProRata), (bund.Allocation, bund.Book.PathPriority));
        Assert.Equal(
            (true, null, OrderTypes.Stop | OrderTypes.OneCancelsOther),
            (bund.Book.IsLinked, bund.Book.LinksSpreads, bund.Book.OrderTypes)
        );
        Assert.Equal(
            (null, OrderTypes.None),
            (layers.On("NESN", "2020-01-02").Book.PathPriority, layers.On("NESN", "2020-01-02").Book.OrderTypes)
        );
    }

    [Theory]
    [InlineData("49.99", false, "0.15")]
    [InlineData("170", false, "0.51")]
    [InlineData("-2.4", true, "0.34")]
    public void The_extended_range_follows_the_size_of_the_reference(string reference, bool spread, string expected) =>
        Assert.Equal(Number(expected), layers.On("FBND", "2020-01-02").Book.ExtendedRange(Number(reference), spread));

    [Theory]
    [InlineData("0.01", null, "0.02")]
    [InlineData("4.99", "4.98", "5.00")]
    [InlineData("5", "4.99", "5.05")]
    [InlineData("5.03", "5.00", "5.05")]
    public void The_next_and_previous_tick_cross_a_threshold(string price, string? previous, string next)
    {
        var ticks = layers.On("NESN", "2020-01-02").Ticks!;
        Assert.Equal((previous, next), (ticks.Previous(Number(price))?.Text(), ticks.Next(Number(price)).Text()));
    }

    [Fact]
    public void A_row_can_start_later_than_its_folder()
    {
        var rulebook = layers.Rulebook;
        var message = rulebook.Check(Order("2021-04-16 LATE")).Findings[0].Message;
        Assert.StartsWith(
            "LATE is not in the rulebook on 2021-04-16. It is known from 2021-04-19.",
            message,
            StringComparison.Ordinal
        );
        Assert.Equal("2022-02-01 DAI name: Daimler to Mercedes-Benz", rulebook.History("dai")[^1].ToString());
        Assert.Equal(
            ["LATE", "DAI"],
            rulebook.Diff(Day("2020-01-02"), Day("2023-01-02")).Select(change => change.Product).Distinct()
        );
    }

    [Fact]
    public void A_renamed_product_keeps_the_facts_that_it_had()
    {
        layers.Add("2023-01-02", "products.csv|id,renamed_from,listed,contract_size,clause|NEST,NESN,,10,§|NESN,,no,,§");
        var renamed = layers.On("NEST", "2023-01-02");
        Assert.Equal(("Nestlé", 10m, 0.05m), (renamed.Name, renamed.ContractSize, renamed.Ticks?.TickAt(5)));
        Assert.Null(layers.Rulebook.FindProduct("NEST", Day("2022-12-30")));
        var ended = Assert.Throws<KeyNotFoundException>(() => layers.On("NESN", "2023-01-02"));
        Assert.Contains("It is known until 2023-01-01.", ended.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_product_gets_a_suggestion_and_the_next_step() =>
        Assert.Equal(
            "BUND is not in the rulebook. Did you mean FBND? To add it, run 'tickbook update', or 'tickbook "
                + "import' with Eurex's product list.",
            layers.Rulebook.Check(Order("2020-01-02 BUND")).Findings[0].Message
        );

    public void Dispose() => layers.Dispose();
}
