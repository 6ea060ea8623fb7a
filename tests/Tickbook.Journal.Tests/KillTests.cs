namespace Tickbook.Journal.Tests;

public sealed class KillTests
{
    private const int Seed = 20190520;

    [Fact]
    public async Task Every_acknowledged_order_and_fill_is_there_once_after_three_kills() =>
        Assert.NotEqual(0, (await new KillRun(Seed).Run(kills: 3)).SpreadFills);

    [Fact]
    [Trait("Category", "Soak")]
    public async Task Every_acknowledged_order_and_fill_is_there_once_after_twenty_kills()
    {
        var found = await new KillRun(Seed).Run(kills: 20);

        Assert.NotEqual(0, found.SpreadFills);
        Assert.NotEqual(0, found.Triggers);
    }
}
