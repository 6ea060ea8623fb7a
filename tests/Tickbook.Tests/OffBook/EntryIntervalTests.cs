namespace Tickbook.Tests;

public sealed class EntryIntervalTests
{
    private static readonly ProductRules Microsoft = Product("MSTF", "2019-12-02");

    [Fact]
    public void The_days_high_widens_the_interval() =>
        Assert.Equal(new EntryInterval(139.65m, 161.70m), Microsoft.EntryInterval(new(150, Margin.Points(15)) { High = 154 }));

    [Fact]
    public void A_margin_in_percent_is_a_share_of_the_settlement_price() =>
        Assert.Equal(new EntryInterval(196 * 0.95m, 204 * 1.05m), Microsoft.EntryInterval(new(200, Margin.Percent(10))));

    [Fact]
    public void The_furthest_of_real_and_synthetic_prices_counts()
    {
        var values = new MarketValues(150, Margin.Points(15))
        {
            High = 154,
            SyntheticHigh = 156,
            Low = 141,
            SyntheticLow = 143,
        };
        Assert.Equal(new EntryInterval(141 * 0.95m, 156 * 1.05m), Microsoft.EntryInterval(values));
    }

    [Fact]
    public void Limits_are_not_rounded() =>
        Assert.Equal(
            new EntryInterval(0.950094981m, 1.050105021m),
            Microsoft.EntryInterval(new(1.0001m, Margin.Points(0.0000001m)))
        );

    [Theory]
    [InlineData("FCCO", true)]
    [InlineData("PUKQ", true)]
    [InlineData("FGFX", true)]
    [InlineData("FCEU", true)]
    [InlineData("TSLF", true)]
    [InlineData("PRXF", false)]
    [InlineData("FESX", false)]
    public void It_holds_for_the_groups_and_classes_that_the_text_names(string product, bool holds) =>
        Assert.Equal(holds, Product(product, "2019-12-02").EntryInterval(new(100, Margin.Points(1))) is not null);
}
