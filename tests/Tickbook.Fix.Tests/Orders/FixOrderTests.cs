using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class FixOrderTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Fact]
    public async Task Reports_carry_the_standard_fields_through_fills_a_replace_and_a_cancel()
    {
        await A.Ask(
            Order("a1", 1, 5, 10, "|1=fund"),
            $"8|37=1|11=a1|1=fund|150=0|39=0|38=10|151=10|14=0|6=0|{Series}|60=20190520-08:00:00.000"
        );
        await B.Ask(Order("b1", 2, 5, 4), "8|150=0");
        await B.Expect("8|11=b1|17=3S|150=F|39=2|31=5|32=4|151=0|14=4|6=5");
        await A.Expect("8|11=a1|17=3B|150=F|39=1|31=5|32=4|151=6|14=4|6=5");
        await A.Ask(Replace("a2", "a1", 1, 5.1m, 12), "8|37=1|11=a2|41=a1|150=5|39=1|38=12|44=5.1|151=8|14=4");
        await Venue.Http.Order("h", "sell", null, 1);
        await A.Expect("8|11=a2|41=|1=fund|150=F|31=5.1|32=1|151=7|14=5|6=5.02");
        await A.Ask(Cancel("a3", "a2"), "8|37=1|11=a3|41=a2|150=4|39=4|151=0|14=5|6=5.02");
        await A.Ask(Status("a1") + "|790=q", "8|37=1|11=a3|150=I|39=4|14=5|790=q");
        await A.Ask(Cancel("a4", "a3"), "9|37=1|11=a4|41=a3|39=4|434=1|102=0");
    }

    [Fact]
    public async Task A_refusal_has_the_code_the_nearest_prices_and_the_clause()
    {
        var text = (await A.Ask(Order("x", 1, 5.03m, 10), "8|37=NONE|11=x|150=8|39=8|103=99|151=0|14=0|44=5.03"))[58];
        await A.Ask(Order("x", 1, 5, 10), "8|150=0");

        Assert.StartsWith("PRICE_OFF_TICK: 5.03 ", text);
        Assert.Contains("Nearest: 5.00, 5.05. See section 2.6.11 and Annex B", text);
        Assert.StartsWith("PRICE_OFF_TICK", (await A.Ask(Replace("y", "x", 1, 5.03m, 10), "9|37=1|39=0|434=2|102=99"))[58]);
        Assert.StartsWith("ORDER_UNSUPPORTED", (await A.Ask(Replace("y", "x", 2, 5, 10), "9|434=2"))[58]);
        Assert.StartsWith("ORDER_UNSUPPORTED", (await A.Ask(Replace("y", "x", 1, 5, 10).Replace("=170", "=180"), "9|434=2"))[58]);
    }

    [Fact]
    public async Task What_the_venue_has_no_form_for_is_refused_and_never_passed_over()
    {
        var order = Order("x", 1, 5, 10);
        (string Message, string Answer)[] cases =
        [
            (order + "|59=4", "8|150=8|103=11"),
            (order + "|18=G", "8|150=8|103=11"),
            (order + "|110=5", "8|150=8|103=11"),
            (order.Replace("40=2", "40=3"), "8|150=8|103=11"),
            (order.Replace("|44=5", ""), "8|150=8|103=11"),
            (Order("x", 5, 5, 10), "8|150=8|54=5|103=11"),
            (Order("x", 1, 5, 1.5m), "8|150=8|103=13"),
            (order.Replace("ASM", "NOPE"), "8|150=8|103=1"),
            (order + "|59=6", "8|150=8|103=11"),
            (order.Replace("|38=10", ""), "3|371=38|373=1"),
            (order.Replace("|11=x", ""), "3|371=11|373=1"),
            (order.Replace("44=5", "44=five"), "3|371=44|373=6"),
            (order.Replace("201906", "June"), "3|371=200|373=5"),
            (order + "|44=6", "3|371=44|373=13"),
            (Order(new string('x', 65), 1, 5, 1), "3|371=11|373=5"),
            ("AD|568=x|569=0", "j|372=AD|380=3"),
            ("ZZ", "3|373=11"),
        ];
        foreach (var (message, answer) in cases)
        {
            await A.Ask(message, answer);
        }

        await A.Ask(order + "|21=1|9999=mine", "8|37=1|150=0");
    }

    [Fact]
    public async Task Each_time_in_force_ends_as_it_should()
    {
        await A.Ask(Order("day", 1, 4, 1), "8|59=0");
        await A.Ask(Order("gtc", 1, 4, 1, "|59=1"), "8|59=1");
        await A.Ask(Order("gtd", 1, 4, 1, "|59=6|432=20190521"), "8|59=6|432=20190521");
        await B.Ask(Order("ioc", 2, 5, 1, "|59=3"), "8|150=0");
        await B.Expect("8|11=ioc|41=|150=4|58=IMMEDIATE_OR_CANCEL");
        await B.Ask(Order("boc", 2, 4, 1, "|18=6"), "8|150=0|18=6");
        await B.Expect("8|150=4|58=BOOK_OR_CANCEL");
        await Venue.Http.Post("api/clock", new { time = "2019-05-23T10:00" });

        await A.Expect("8|11=day|150=C|39=C|151=0");
        await A.Expect("8|11=gtd|150=C");
        await A.Ask(Status("gtc"), "8|150=I|39=0");
    }

    [Fact]
    public async Task A_client_can_touch_only_its_own_orders()
    {
        await A.Ask(Order("x", 1, 5, 10), "8|150=0");
        await Venue.Http.Order("h", "buy", 5, 10, new { account = "B" });

        foreach (var id in new[] { "x", "A/x", "h" })
        {
            await B.Ask(Cancel("c", id) + "|37=1", "9|37=NONE|39=8|102=1");
            await B.Ask(Replace("c", id, 1, 4, 1), "9|37=NONE|102=1");
            await B.Ask(Status(id), "8|37=NONE|150=I|39=8|103=5");
        }

        Assert.Equal(409, (await Venue.Http.Send("DELETE", "api/orders/A%2Fx")).Status);
        await B.Ask(Order("x", 1, 5, 1), "8|37=3|150=0");
        await A.Ask(Status("x"), "8|37=1|39=0|151=10");
    }

    [Fact]
    public async Task A_repeated_ClOrdID_never_acts_twice()
    {
        await A.Ask(Order("x", 1, 5, 10), "8|150=0");
        await A.Ask(Replace("y", "x", 1, 5, 8), "8|150=5");

        Assert.StartsWith("ID_IN_USE", (await A.Ask(Order("x", 1, 5, 10), "8|37=1|11=x|150=8|39=0|103=6"))[58]);
        await A.Ask(Order("y", 1, 5, 8), "8|150=8|103=6");
        await A.Ask(Cancel("x", "y"), "9|102=6");
        await A.Ask(WireClient.Again(Order("x", 1, 5, 10)), "8|37=1|150=I|38=8");
        await A.Ask(WireClient.Again(Order("x", 1, 5, 11)), "8|150=8|103=6");
        await A.Ask(Replace("y", "x", 1, 5, 8).Replace("G|", "G|97=Y|"), "8|150=I");
        await A.Ask(WireClient.Again(Order("unseen", 1, 4, 1)), "8|37=2|150=0");
        Assert.Equal(["5 8", "4 1"], (await Venue.Http.Get($"api/book?{Api.Book}")).Rows("bids", "price quantity"));
    }
}
