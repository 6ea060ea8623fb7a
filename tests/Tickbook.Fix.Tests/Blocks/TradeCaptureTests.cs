using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class TradeCaptureTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Fact]
    public async Task A_block_trade_is_alleged_to_its_counterparty_who_alone_can_confirm_it()
    {
        using var c = await LogOn("C");
        Assert.StartsWith("BLOCK_TOO_SMALL", (await A.Ask(Block("t", 4), "AR|571=t|150=8|939=1"))[58]);
        Assert.StartsWith("PRICE_OUTSIDE_ENTRY_INTERVAL", (await A.Ask(Block("t", 5, "|20001=100|20002=10%"), "AR|939=1"))[58]);
        await A.Ask(Block("t", 5), "AR|571=t|150=0|939=0");
        await B.Expect("AE|571=A/t|856=1|828=1|32=5|31=150|54=2|448=A");

        await c.Ask(Block("r", 5, "|856=2|572=A/t"), "AR|939=1");
        await c.Ask(Block("r", 5, "|856=3|572=A/t"), "AR|939=1");
        await A.Ask(Block("r", 5, "|856=2|572=A/t"), "AR|939=1");
        await B.Ask(Block("r", 5, "|856=2|572=A/t"), "AR|571=r|150=F|939=0");
        await B.Expect("AE|572=A/t|150=F|54=2");
        await A.Expect("AE|572=t|150=F|54=1|448=B|32=5");
        await c.ExpectNothing();
    }

    [Fact]
    public async Task A_block_trade_can_be_declined_withdrawn_or_confirmed_over_HTTP()
    {
        foreach (var id in new[] { "1", "2", "3" })
        {
            await A.Ask(Block(id, 5), "AR|939=0");
            await B.Expect("AE|856=1");
        }

        await B.Ask(Block("r", 5, "|856=3|572=A/1"), "AR|150=4|939=0");
        await A.Expect("AE|572=1|150=4|856=6");
        await A.Ask(Block("w", 5, "|856=6|572=2"), "AR|150=4|939=0");
        await A.Expect("AE|572=2|150=4");
        Assert.Equal("200 filled", (await Venue.Http.Send("POST", "api/orders/A%2F3/confirm")).Show("status"));
        await A.Expect("AE|572=3|150=F");
    }

    [Fact]
    public async Task A_name_from_HTTP_stays_one_field()
    {
        await Venue.Http.Order(
            "€1",
            "sell",
            150,
            5,
            new
            {
                product = "MSTF",
                strike = "",
                put_call = "",
                channel = "enlight",
                account = "ā=😀",
                counterparty = "B",
            }
        );

        await B.Expect("AE|571=?1|829=1|54=1|448=?=??");
    }

    [Theory]
    [InlineData("31=150", "31=151")]
    [InlineData("32=5", "32=6")]
    [InlineData("200=201906", "200=201909")]
    public async Task A_block_trade_cannot_be_accepted_on_other_terms(string field, string wrong)
    {
        await A.Ask(Block("t", 5), "AR|939=0");
        await B.Expect("AE|856=1");

        await B.Ask(Block("r", 5, "|856=2|572=A/t").Replace(field, wrong), "AR|939=1");
        await B.Ask(Block("r", 0, "|856=2|572=A/t").Replace("31=150", "31=0"), "AR|150=F|939=0");
    }

    [Theory]
    [InlineData("570=N", "570=N|828=2", "AR|939=1")]
    [InlineData("570=N", $"570=N|{Legs}", "AR|939=1")]
    [InlineData("452=17", "452=17|15=JPY", "AR|939=1")]
    [InlineData("452=17", "452=17|18=G", "AR|939=1")]
    [InlineData("552=1", "552=2|54=1|37=NONE|453=1|448=B|452=17", "AR|939=1")]
    [InlineData("570=N", "570=N|20003=160", "3|371=20001|373=1")]
    [InlineData("570=N", "570=N|487=4|856=2|572=A/t", "3|371=487")]
    public async Task A_tag_that_would_make_it_another_trade_is_refused(string field, string changed, string answer) =>
        await A.Ask(Block("t", 5).Replace(field, changed), answer);

    [Fact]
    public async Task The_acknowledgement_says_that_another_TradeDate_was_not_used() =>
        Assert.Contains("TradeDate (75)", (await A.Ask(Block("t", 5).Replace("75=20190520", "75=20240205"), "AR|939=0"))[58]);
}
