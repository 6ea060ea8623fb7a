using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class SecurityTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Theory]
    [InlineData(Series, $"d|320=r|323=1|{Series}|541=20190621|461=OCXXXX|167=OPT|207=XEUR|15=EUR")]
    [InlineData("55=fdax|200=201909", "d|323=1|55=FDAX|541=20190920|461=FXXXXX|167=FUT|231=25")]
    [InlineData("55=FDAX", "d|323=1|55=FDAX|200=")]
    [InlineData($"55=FVS|{Legs}", "d|323=1|167=MLEG|610=201906,201909|624=1,2")]
    [InlineData("55=ASM|200=201906|201=1|202=171", "d|323=5")]
    [InlineData("55=FDAX|200=201907", "d|323=5")]
    [InlineData("55=FDAX|200=201903", "d|323=5")]
    [InlineData("55=NOPE", "d|323=5|55=NOPE")]
    [InlineData("58=nothing", "d|323=5")]
    public async Task A_series_is_defined_if_it_can_be_traded(string series, string answer) =>
        await A.Ask($"c|320=r|321=0|{series}", answer);

    [Fact]
    public async Task The_DAX_future_lists_the_three_nearest_quarters_which_end_on_their_third_Fridays()
    {
        await A.Ask("x|320=r|559=0|55=FDAX", "y|560=0|393=3|893=Y|200=201906,201909,201912|541=20190621,20190920,20191220");
        await A.Ask("x|320=r|559=0|55=FDAX|200=201909", "y|393=1|200=201909");
        await A.Ask("c|320=r|321=3|55=FDAX", "d|323=4|200=201906");
        await A.Expect("d|323=4|200=201909");
        await A.Expect("d|323=4|200=201912");
    }

    [Theory]
    [InlineData("559=0|55=NOPE", 2)]
    [InlineData("559=0|55=FDAX|200=201907", 2)]
    [InlineData("559=0", 1)]
    [InlineData("559=3|336=DAY", 1)]
    [InlineData("559=4|263=1", 1)]
    public async Task A_list_says_why_it_is_empty(string fields, int result) =>
        await A.Ask($"x|320=r|{fields}", $"y|320=r|560={result}|146=");

    [Fact]
    public async Task A_long_list_comes_in_fragments_that_add_up()
    {
        var fragment = await A.Ask("x|320=r|559=1|167=FUT", "y|560=0|893=N|146=100");
        List<string> types = [.. fragment.All(167)];
        while (fragment[893] == "N")
        {
            fragment = await A.Expect("y|560=0");
            types.AddRange(fragment.All(167));
        }

        Assert.Equal(Enumerable.Repeat("FUT", fragment.Number(393)), types);
    }
}
