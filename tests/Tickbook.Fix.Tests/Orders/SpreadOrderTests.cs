using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class SpreadOrderTests(GatewayFixture shared) : GatewayTests(shared)
{
    private const string June = "55=FVS|200=201906";
    private const string September = "55=FVS|200=201909";
    private const string WholeSpread = "55=FVS|167=MLEG|200=|610=201906,201909|624=1,2|442=3";

    [Fact]
    public async Task A_spread_order_can_be_replaced_asked_about_and_cancelled()
    {
        await A.Ask(Spread("a", 1, -2.25m, 25), $"8|150=0|54=1|44=-2.25|{WholeSpread}");
        await A.Ask(WireClient.Again(Spread("a", 1, -2.25m, 25)), "8|150=I");
        await A.Ask(WireClient.Again(Spread("a", 1, -2.25m, 25).Replace("201909", "201908")), "8|150=8|103=6");
        await A.Ask($"AC|41=a{Spread("b", 1, 0, 20)[2..]}", $"8|150=5|41=a|44=0|38=20|{WholeSpread}");
        await A.Ask($"AC|41=b{Spread("c", 1, 0, 20)[2..]}".Replace("201909", "201908"), "9|434=2|102=99");
        await A.Ask("H|11=a|55=FVS|54=1", $"8|150=I|{WholeSpread}");
        await A.Ask($"q|11=q|530=1|{June}|{Time}", "r|533=0");
        await A.Ask("AF|584=s|585=5|167=MLEG", "8|11=b|911=1");
        await A.Ask($"F|11=c|41=b|55=FVS|167=MLEG|54=1|{Time}", $"8|150=4|{WholeSpread}");
    }

    [Fact]
    public async Task A_spread_that_fills_against_two_months_reports_each_leg_and_then_itself()
    {
        await B.Ask(Order("june", 2, 14.75m, 10).Replace(Series, June), "8|150=0");
        await B.Ask(Order("september", 1, 17, 10).Replace(Series, September), "8|150=0");
        await A.Ask(Spread("a", 1, -2.25m, 25), "8|150=0");

        var legs = await Fills(A, 2);
        legs["201906"].Is("8|11=a|442=2|54=1|31=14.75|32=10|39=1|14=10|151=15|555=");
        legs["201909"].Is("8|11=a|442=2|54=2|31=17|32=10");
        await A.Expect($"8|11=a|150=F|54=1|31=-2.25|32=10|6=-2.25|151=15|{WholeSpread}");
        var singles = await Fills(B, 2);
        singles["201906"].Is($"8|11=june|442=|54=2|31=14.75|39=2|527={legs["201906"][527]}");
        singles["201909"].Is("8|11=september|442=|54=1|31=17|39=2");
        await B.ExpectNothing();
    }

    [Fact]
    public async Task Two_spread_orders_get_legs_that_add_up_to_their_price_and_IDs_of_their_own()
    {
        await A.Ask(Spread("a", 1, -2.25m, 5), "8|150=0");
        await B.Ask(Spread("b", 2, -2.25m, 5), "8|150=0");
        HashSet<string?> ids = [];

        foreach (var (client, side, farSide) in new[] { (A, 1, 2), (B, 2, 1) })
        {
            var legs = await Fills(client, 2);
            var whole = await client.Expect($"8|150=F|39=2|54={side}|31=-2.25|32=5|{WholeSpread}");
            var near = legs["201906"].Is($"8|54={side}");
            var far = legs["201909"].Is($"8|54={farSide}");
            Assert.Equal(-2.25m, near.Price(31) - far.Price(31));
            ids.UnionWith([near[17], far[17], whole[17]]);
        }

        Assert.Equal(6, ids.Count);
    }

    [Theory]
    [InlineData("555=2|600=FVS|610=201909|624=2|600=FVS|610=201906|624=1", "150=0|610=201906,201909")]
    [InlineData("555=2|600=FVS|610=201906|600=FVS|609=FUT|610=201909|687=5", "150=0|610=201906,201909")]
    [InlineData("555=2|600=FVS|610=201906|624=2|600=FVS|610=201909|624=1", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201909|600=FVS|610=201906", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201906|624=1|600=FVS|610=201909|624=1", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201906|623=2|600=FVS|610=201909", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201906|687=4|600=FVS|610=201909", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201906|566=14|600=FVS|610=201909", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201906|612=14|600=FVS|610=201909", "150=8|103=11")]
    [InlineData("555=3|600=FVS|610=201906|600=FVS|610=201908|600=FVS|610=201909", "150=8|103=11")]
    [InlineData("555=1|600=FVS|610=201906", "150=8|103=11")]
    [InlineData($"{Legs}|563=0", "150=8|103=11")]
    [InlineData("555=2|600=FVS|610=201906|600=FDAX|610=201909", "150=8|103=1")]
    [InlineData("555=2|600=FVS|610=201906|600=FVS|610=201906", "150=8|103=1")]
    [InlineData("555=2|600=FVS|610=201906|600=FVS", "150=8|103=1")]
    [InlineData("200=201906|555=0", "150=8|103=1")]
    public async Task Only_the_legs_of_a_calendar_spread_are_taken(string legs, string answer) =>
        await A.Ask(Spread("a", 1, -2, 5).Replace(Legs, legs), $"8|{answer}");

    [Fact]
    public async Task Market_data_shows_a_spreads_book_and_synthetic_quantity_apart_from_direct()
    {
        const string Bids = "V|262=m|263=1|264=0|267=1|269=0|146=1";
        await B.Ask(Order("direct", 1, 14.7m, 7).Replace(Series, June), "8|150=0");
        await B.Ask(Spread("spread", 1, -2.25m, 25), "8|150=0");
        await A.Ask($"{Bids}|55=FVS|{Legs}".Replace("263=1", "263=0"), "W|167=MLEG|610=201906,201909|270=-2.25|271=25");
        await A.Ask($"{Bids}|{June}", "W|270=14.7|282=");

        // Buying the spread at -2.25 and September at 17 is buying June at 14.75.
        await B.Ask(Order("far", 1, 17, 10).Replace(Series, September), "8|150=0");

        var update = await A.Expect("W|200=201906|268=2");
        Assert.Contains("|269=0|270=14.75|271=10|282=SYNTHETIC|269=0|270=14.7|271=7|346=1|290=1|", update.ToString());
    }

    private static async Task<Dictionary<string, FixText>> Fills(WireClient client, int count)
    {
        Dictionary<string, FixText> byMonth = [];
        while (byMonth.Count < count)
        {
            var fill = await client.Expect("8|150=F");
            byMonth.Add(fill[200]!, fill);
        }

        return byMonth;
    }
}
