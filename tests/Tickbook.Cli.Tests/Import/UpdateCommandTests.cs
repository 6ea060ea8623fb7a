using Tickbook.Import.Tests.Updates;

namespace Tickbook.Cli.Tests.Import;

public sealed class UpdateCommandTests : IDisposable
{
    private const string Key = "k3y-of-the-tests-0123456789";

    private readonly ScratchFolder scratch = new();
    private readonly MockApi api = new();
    private readonly Tool tool;

    public UpdateCommandTests()
    {
        tool = new Tool { Variables = new() { ["TICKBOOK_HOME"] = scratch.PathOf("home"), ["EUREX_API_KEY"] = Key } };
        api.Set("ProductInfos", "Product Name ProductType TickSize", "FDAX FUT_ON_DAX INDEX_FUTURES 2");
        api.Set("TickRules", "Product TradeType InstrumentType StartPrice PriceStep", "FDAX BOOK SIMPLE 0 2");
    }

    public void Dispose()
    {
        api.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void Commands_use_what_an_update_has_stored_unless_told_not_to()
    {
        var update = Update();
        var stored = tool.Start("tick", "FDAX", "20001", "--on", "2027-01-05");
        var bundled = tool.Start("tick", "FDAX", "20001", "--on", "2027-01-05", "--bundled-only");

        Assert.Equal((0, 1, 0), (update.Status, stored.Status, bundled.Status));
        Assert.Matches(@"ticks +1 +-> +2\s+1 product: FDAX", update.Output);
        Assert.StartsWith("Fetched product list: 1 row.\nFetched tick rules: 1 row.", update.Error);
        Assert.Contains("TickRules of the Reference Data API, observed on 2027-01-04", stored.Output);
        Assert.DoesNotContain(Key, update.Output + update.Error);
    }

    [Fact]
    public void A_second_update_says_that_nothing_has_changed()
    {
        Update();

        Assert.Equal("Nothing has changed since the last update.\n", Update().Output);
        Assert.Null(Update("--format", "json").Json.GetProperty("folder").GetString());
    }

    [Fact]
    public void Without_a_key_nothing_is_asked_and_the_message_says_where_to_get_one()
    {
        tool.Variables.Remove("EUREX_API_KEY");

        var ran = Update();

        Assert.Equal((2, 0), (ran.Status, api.Requests.Count));
        Assert.Contains("developer.deutsche-boerse.com", ran.Error);
    }

    [Fact]
    public void A_failure_has_status_2_and_no_output()
    {
        api.Alter = (_, _) => new MockReply(403, "");

        var ran = Update();

        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains("refused the key (status 403)", ran.Error);
    }

    private Ran Update(params string[] options) => tool.Start(["update", "--url", api.Url, .. options]);
}
