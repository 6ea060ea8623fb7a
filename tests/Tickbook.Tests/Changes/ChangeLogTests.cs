namespace Tickbook.Tests;

public sealed class ChangeLogTests
{
    [Fact]
    public void A_history_has_each_change_with_its_day() =>
        Assert.Equal(
            ["2018-01-22 allocation", "2018-01-22 ticks", "2019-04-23 strikes"],
            ChangeLog
                .History(FirstTexts.Rulebook, FirstTexts.Rulebook.FindHistory("ASM")!)
                .Select(change => $"{change.Amendment.Effective.Iso()} {change.Field.Name}")
        );

    [Theory]
    [InlineData("2021-06-18", "2021-06-21", "1 > 0.5 by 007/21")]
    [InlineData("2022-03-21", "2021-06-21", "1 > 0.5 by 008/22")]
    [InlineData("2021-06-18", "2022-03-21", "")]
    public void A_diff_is_the_net_change_in_the_order_asked(string from, string to, string expected) =>
        Assert.Equal(expected, string.Concat(Diff(FirstTexts.Rulebook, from, to)));

    [Fact]
    public void A_restated_grid_changes_its_products_by_the_amendment_that_restated_it()
    {
        using var layers = new Layers()
            .Add("2020-01-02", "products.csv|id,currency,clause|OFOX,EUR,§1")
            .AddDated("effective = 2020-01-02|circular = \"1/20\"", "strike_grids.csv|grid,step,clause|2.4.6(8),50,§1");
        Assert.Equal(["term from 1: 25 > term from 1: 50 by 1/20"], Diff(layers.Rulebook, "2019-12-30", "2020-01-02"));
    }

    [Fact]
    public void The_same_change_to_many_products_is_one_group()
    {
        var groups = ChangeGroup.Of(
            ChangeLog.Diff(FirstTexts.Rulebook.Catalog.All, Day("2019-07-19"), Day("2019-07-22")),
            foldListings: true
        );
        Assert.Equal(["ODAX", "ODX1", "ODX2", "ODX4", "ODX5"], Assert.Single(groups).Products);
    }

    private static IEnumerable<string> Diff(Rulebook rulebook, string from, string to) =>
        ChangeLog
            .Diff(rulebook.Catalog.All, Day(from), Day(to))
            .Select(change => $"{change.BeforeInWords} > {change.AfterInWords} by {change.Amendment.Circular}");
}
