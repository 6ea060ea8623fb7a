using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class ConditionalOrderTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Theory]
    [InlineData("40=3|99=12010", "40=3|44=")]
    [InlineData("40=4|44=12020|99=12010", "40=4|44=12020")]
    public async Task A_stop_waits_is_restated_when_a_trade_reaches_it_and_then_trades(string prices, string shown)
    {
        await A.Ask(Dax("stop", 1, 2, prices), $"8|150=0|{shown}|99=12010|636=N");
        await B.Ask(Dax("ask", 2, 2, "40=2|44=12010"), "8|150=0");
        await A.ExpectNothing();

        await B.Ask(Dax("lift", 1, 1, "40=2|44=12010"), "8|150=0");

        await A.Expect($"8|11=stop|150=D|378=8|39=0|{shown}|636=Y|58=TRIGGERED");
        await A.Expect("8|11=stop|150=F|31=12010|32=1");
    }

    [Fact]
    public async Task A_replace_moves_a_stop_but_cannot_add_or_drop_one()
    {
        await A.Ask(Dax("stop", 1, 2, "40=4|44=12020|99=12010"), "8|150=0");
        await A.Ask(Dax("limit", 1, 2, "40=2|44=12000"), "8|150=0|99=|636=");

        await A.Ask(Change("moved", "stop", "40=4|44=12030|99=12015"), "8|150=5|44=12030|99=12015|636=N");
        await A.Ask(Change("x", "stop", "40=2|44=12000"), "9|434=2");
        await A.Ask(Change("x", "stop", "40=3|99=12015"), "9|434=2");
        await A.Ask(Change("x", "limit", "40=4|44=12020|99=12010"), "9|434=2");
        await A.Ask(Change("x", "limit", "40=2|44=12000|99=12010|1385=1"), "9|434=2");
    }

    [Fact]
    public async Task A_triggered_stop_limit_order_can_still_be_replaced()
    {
        await A.Ask(Dax("stop", 1, 2, "40=4|44=12005|99=12010"), "8|150=0");
        await B.Ask(Dax("ask", 2, 1, "40=2|44=12010"), "8|150=0");
        await B.Send(Dax("lift", 1, 1, "40=2|44=12010"));
        await A.Expect("8|150=D");

        await A.Ask(Change("again", "stop", "40=4|44=12006|99=12010"), "8|150=5|44=12006|636=Y");
        await A.Ask(Change("plain", "stop", "40=2|44=12007"), "8|150=5|44=12007");
    }

    [Fact]
    public async Task A_one_cancels_other_order_rests_at_its_limit_until_its_trigger_makes_it_a_market_order()
    {
        await A.Ask(Dax("oco", 1, 2, "40=2|44=11990|99=12010|1385=1"), "8|150=0|40=2|44=11990|99=12010|636=");
        await A.Ask(Change("moved", "oco", "40=2|44=12000|99=12010"), "8|150=5|44=12000");
        await B.Send(Dax("hit", 2, 1, "40=2|44=12000"));
        await A.Expect("8|150=F|31=12000|151=1");

        await B.Send(Dax("ask", 2, 2, "40=2|44=12010"));
        await B.Send(Dax("lift", 1, 1, "40=2|44=12010"));

        await A.Expect("8|150=D|40=1|44=|58=TRIGGERED");
        await A.Expect("8|150=F|31=12010|39=2|6=12005");
    }

    // The asks are the client's own 10 and then another's 10, and the client buys 15.
    [Theory]
    [InlineData(1, "11=buy|150=4|14=0|58=SELF_MATCH")]
    [InlineData(2, "11=own|150=4|58=SELF_MATCH", "11=buy|150=F|32=10|151=5")]
    [InlineData(3, "11=own|150=4|58=SELF_MATCH", "11=buy|150=D|378=5|38=5|58=SELF_MATCH", "11=buy|150=F|32=5|39=2")]
    public async Task Self_match_prevention_acts_by_the_incoming_orders_mode(int mode, params string[] reports)
    {
        await A.Ask(Dax("own", 2, 10, "40=2|44=12000|28744=7"), "8|150=0|28744=");
        await B.Ask(Dax("foreign", 2, 10, "40=2|44=12000"), "8|150=0");
        await A.Ask(Dax("buy", 1, 15, $"40=2|44=12000|28744=7|31625={mode}"), "8|150=0");

        foreach (var report in reports)
        {
            await A.Expect($"8|{report}");
        }

        await A.ExpectNothing();
    }

    private static string Dax(string id, int side, int quantity, string terms) =>
        $"D|11={id}|55=FDAX|200=201906|54={side}|{Time}|38={quantity}|{terms}";

    private static string Change(string id, string original, string terms) => $"G|41={original}{Dax(id, 1, 2, terms)[1..]}";
}
