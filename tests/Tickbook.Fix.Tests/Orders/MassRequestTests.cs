using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class MassRequestTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Theory]
    [InlineData("7", "", "call put future")]
    [InlineData("7", "|54=2", "put")]
    [InlineData("7", "|1=fund", "call")]
    [InlineData("7", "|55=MSTF", "future")]
    [InlineData("1", "|55=asm", "call put")]
    [InlineData("1", $"|{Series}", "call")]
    [InlineData("1", "|55=ASM|200=201909", "")]
    [InlineData("3", "|55=ASM", "call put")]
    [InlineData("4", "|461=OPXXXX", "put")]
    [InlineData("5", "|167=FUT", "future")]
    public async Task Status_and_cancel_select_the_clients_own_open_orders(string scope, string fields, string selected)
    {
        await EnterOrders();
        var ids = selected.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        await A.Send($"AF|584=s|585={scope}{fields}");
        foreach (var id in ids.DefaultIfEmpty(""))
        {
            await A.Expect($"8|150=I|11={id}|584=s|911={ids.Length}|912={(id == ids.LastOrDefault("") ? "Y" : "N")}");
        }

        await A.Ask($"q|11=q|530={scope}|{Time}{fields}", $"r|11=q|530={scope}|531={scope}|533={ids.Length}");
        foreach (var id in ids)
        {
            await A.Expect($"8|11={id}|150=4|39=4");
        }

        Assert.Equal(4 - ids.Length, (await OpenOrders()).Length);
    }

    [Theory]
    [InlineData("1", "")]
    [InlineData("1", "|55=NOPE")]
    [InlineData("2", "|311=ASML")]
    [InlineData("6", "|336=DAY")]
    [InlineData("7", "|336=DAY")]
    [InlineData("7", "|311=ASML")]
    [InlineData("7", "|460=7")]
    [InlineData("7", "|54=5")]
    [InlineData("7", "|55=ASM|167=FUT")]
    public async Task A_selection_that_the_venue_cannot_make_is_refused_and_cancels_nothing(string scope, string fields)
    {
        await EnterOrders();

        await A.Ask($"AF|584=s|585={scope}{fields}", "j|372=AF|379=s");
        await A.Ask($"q|11=q|530={scope}|{Time}{fields}", "r|531=0");
        Assert.Equal(4, (await OpenOrders()).Length);
    }

    [Fact]
    public async Task A_drop_copy_sees_every_report_and_every_open_order_but_cannot_trade()
    {
        var copy = await LogOn("COPY");
        await A.Ask(Order("a", 1, 5, 10, "|1=fund"), "8|150=0|797=");
        await A.Ask(Order("refused", 1, 5.03m, 10), "8|150=8");
        await Venue.Http.Order("h", "sell", 5, 4, new { account = "desk" });

        await copy.Expect("8|11=a|1=fund|150=0|448=A|452=1|797=Y");
        await copy.Expect("8|11=h|150=0|448=desk");
        await copy.Expect("8|11=h|150=F|32=4");
        var fill = await copy.Expect("8|11=a|150=F|32=4");
        await A.Expect($"8|17={fill[17]}|797=");
        await copy.Ask("AF|584=s|585=7", "8|11=a|150=I|151=6|448=A|911=1");
        await copy.Ask(Order("x", 2, 5, 1), "j|372=D|380=6");
        await copy.Ask($"q|11=q|530=7|{Time}", "j|372=q|380=6");

        await A.Ask(Block("t", 5), "AR|939=0");
        await Venue.Http.Send("POST", "api/orders/A%2Ft/confirm");
        await copy.Expect("AE|572=A/t|150=F|797=Y|54=1,2|448=A,B");
    }

    private async Task EnterOrders()
    {
        await A.Ask(Order("call", 1, 5, 1, "|1=fund"), "8|150=0");
        await A.Ask(Order("put", 2, 5, 1).Replace("201=1", "201=0"), "8|150=0");
        await A.Ask(Order("future", 1, 150, 1).Replace(Series, "55=MSTF|200=201906"), "8|150=0");
        await B.Ask(Order("call", 1, 5, 1, "|1=fund"), "8|150=0");
    }
}
