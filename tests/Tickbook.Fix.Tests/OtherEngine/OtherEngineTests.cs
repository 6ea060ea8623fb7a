using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class OtherEngineTests
{
    [OtherEngineFact]
    public async Task Every_kind_of_message_passes_another_engines_dictionary_also_when_it_is_resent()
    {
        await using var venue = await TestVenue.Start();
        using var a = new OtherEngine("A", venue.Server.Fix.Port);
        using var b = new OtherEngine("B", venue.Server.Fix.Port);
        await Task.WhenAll(a.LoggedOn(), b.LoggedOn());
        const string Snapshot = $"V|262=m|263=0|264=0|267=3|269=0|269=1|269=2|146=1|{Series}";

        await a.Ask(Snapshot, "W|268=0");
        await a.Ask(Order("1", 1, 5, 10, "|1=fund|59=6|432=20190520"), "8|150=0");
        await a.Ask(Order("2", 1, 5.03m, 10), "8|150=8|103=99");
        await a.Ask(Order("1", 1, 5, 10), "8|150=8|103=6");
        await b.Ask(Order("1", 2, 5, 4), "8|150=0");
        await b.Expect("8|150=F|39=2|6=5");
        await a.Expect("8|150=F|39=1|151=6|14=4");
        await a.Ask(Replace("3", "1", 1, 4.5m, 9), "8|150=5|41=1|151=5");
        await a.Ask(Replace("4", "3", 1, 5.03m, 9), "9|434=2");
        await a.Ask(Cancel("5", "none"), "9|102=1");
        await a.Ask(Status("3"), "8|150=I|39=1");
        await a.Ask(Status("none"), "8|150=I|39=8");
        await a.Ask(Snapshot, "W|269=0,2|270=4.5,5");
        await a.Ask(Snapshot.Replace("ASM", "NOPE"), "Y|281=0");
        await a.Ask(Order("6", 1, 4, 1, "|18=6"), "8|150=0");
        await a.Ask(Cancel("7", "6"), "8|150=4|41=6");
        await a.Ask("AD|568=x|569=0", "j|380=3");
        await a.Ask(Block("t", 4), "AR|939=1");
        await a.Ask(Block("t", 5), "AR|939=0");
        await b.Expect("AE|856=1");
        await b.Ask(Block("r", 5, "|856=2|572=A/t"), "AR|939=0");
        await b.Expect("AE|150=F");
        await a.Expect("AE|150=F");
        await a.Ask(Block("u", 5), "AR|939=0");
        await b.Expect("AE|856=1");
        await venue.Http.Post("api/clock", new { time = "2019-05-21T10:00" });
        await b.Expect("AE|150=C|58=NOT_CONFIRMED");

        b.Send("forget");
        b.Send("1|112=show-the-gap");
        foreach (var again in new[] { "8|150=0", "8|150=F", "AE|150=0", "AR|150=F", "AE|150=F", "AE|150=0", "AE|150=C" })
        {
            await b.Expect(again + "|43=Y");
        }
    }

    [OtherEngineFact]
    public async Task Mass_requests_copies_subscriptions_and_security_lists_pass_another_engines_dictionary()
    {
        await using var venue = await TestVenue.Start(options => options with { Fix = new() { DropCopyClients = ["COPY"] } });
        using var a = new OtherEngine("A", venue.Server.Fix.Port);
        using var copy = new OtherEngine("COPY", venue.Server.Fix.Port);
        await Task.WhenAll(a.LoggedOn(), copy.LoggedOn());

        await a.Ask("AF|584=none|585=7", "8|911=0|912=Y");
        await a.Ask("AF|584=wrong|585=6", "j|379=wrong");
        await a.Ask($"q|11=wrong|530=1|55=NOPE|{Time}", "r|531=0|532=1");
        await a.Ask($"c|320=1|321=0|{Series}", "d|323=1");
        await a.Ask("c|320=2|321=0|55=NOPE", "d|323=5");
        await a.Ask("x|320=3|559=0|55=FDAX", "y|560=0");
        await a.Ask("x|320=4|559=0|55=NOPE", "y|560=2");
        await a.Ask($"V|262=none|263=2|264=0|267=1|269=0|146=1|{Series}", "Y|262=none");
        await copy.Ask($"V|262=m|263=1|264=0|265=1|267=3|269=0|269=2|269=7|146=1|{Series}", "W|268=0");
        await a.Ask(Order("1", 1, 5, 10, "|1=fund"), "8|150=0");
        await copy.Expect("8|150=0|448=A|797=Y");
        await copy.Expect("X|279=0|269=0");
        await venue.Http.Order("h", "sell", 5, 1);
        await a.Expect("8|150=F");
        await copy.Expect("8|11=h|150=0");
        await copy.Expect("8|11=h|150=F");
        await copy.Expect("8|11=1|150=F");
        await copy.Expect("X|279=0,1,0|269=2,0,7");
        await copy.Ask("AF|584=all|585=7", "8|150=I|797=Y|911=1");
        await copy.Ask(Order("1", 1, 5, 10), "j|380=6");
        await a.Ask($"q|11=all|530=7|{Time}", "r|531=7|533=1");
        await a.Expect("8|150=4");
        await copy.Expect("8|150=4");
        await copy.Expect("X|279=2");
        await a.Ask(Block("t", 5), "AR|939=0");
        await venue.Http.Send("POST", "api/orders/A%2Ft/confirm");
        await copy.Expect("AE|552=2|797=Y");
    }

    [OtherEngineFact]
    public async Task Spreads_stops_and_self_match_prevention_pass_another_engines_dictionary()
    {
        const string June = "55=FVS|200=201906";
        const string Dax = $"55=FDAX|200=201906|{Time}";
        await using var venue = await TestVenue.Start();
        using var a = new OtherEngine("A", venue.Server.Fix.Port);
        await a.LoggedOn();

        await a.Ask($"c|320=1|321=1|55=FVS|{Legs}", "d|323=1|555=2");
        await a.Ask(Spread("refused", 1, -2.251m, 25), "8|150=8");
        await a.Ask(Spread("1", 1, -2.3m, 25), "8|150=0|442=3");
        await a.Ask($"AC|41=1{Spread("2", 1, -2.25m, 25)[2..]}", "8|150=5|442=3");
        await a.Ask(Order("far", 1, 17, 10).Replace(Series, "55=FVS|200=201909"), "8|150=0");
        await a.Ask($"V|262=m|263=0|264=0|267=1|269=0|146=1|{June}", "W|282=SYNTHETIC");
        await a.Ask($"V|262=s|263=1|264=0|265=1|267=2|269=0|269=2|146=1|55=FVS|{Legs}", "W|555=2|270=-2.25");
        await venue.Http.Order("h", "sell", 14.75m, 4, new { product = "FVS", strike = "", put_call = "" });
        FixText[] fills = [await a.Expect("8|150=F"), await a.Expect("8|150=F"), await a.Expect("8|150=F")];
        Assert.Equal([null, "2", "2"], fills.Select(fill => fill[442]).Order());
        await a.Expect("8|150=F|442=3|31=-2.25");
        await a.Expect("X|269=2,0|271=4,21|555=2,2");

        await a.Ask($"D|11=stop|{Dax}|54=1|38=1|40=4|44=11990|99=12000", "8|150=0|636=N");
        await a.Ask($"D|11=oco|{Dax}|54=2|38=1|40=2|44=12100|99=11900|1385=1", "8|150=0|99=11900");
        await a.Ask($"D|11=own|{Dax}|54=2|38=5|40=2|44=12000|28744=7", "8|150=0");
        await a.Ask($"D|11=both|{Dax}|54=1|38=2|40=2|44=12000|28744=7|31625=3", "8|150=0");
        await a.Expect("8|11=own|150=D|378=5");
        await a.Expect("8|11=both|150=4");
        await venue.Http.Order("lift", "buy", 12000, 1, new { product = "FDAX", strike = "", put_call = "" });
        await a.Expect("8|11=own|150=F");
        await a.Expect("8|11=stop|150=D|378=8");
    }

    [OtherEngineFact]
    public async Task Another_engine_recovers_from_gaps_garbled_messages_and_a_restart()
    {
        await using var venue = await TestVenue.Start();
        using var relay = new Relay(venue.Server.Fix);
        using var client = new OtherEngine("A", relay.Port);
        await client.LoggedOn();

        var lost = relay.LoseNext();
        client.Send(Order("gap", 1, 5, 10));
        await lost;
        await client.Ask("0", "8|37=1|11=gap|150=0");
        Assert.Contains("in 2", client.Admin);

        foreach (var toVenue in new[] { true, false })
        {
            await client.Ask(Status("gap"), "8|150=I");
            client.Admin.Clear();
            relay.SpoilNext(toVenue);
            client.Send(Order($"spoilt {toVenue}", 1, 4, 1));
            client.Send(Order($"next {toVenue}", 1, 4, 1));
            await client.Expect($"8|11=spoilt {toVenue}|55=ASM|150=0");
            await client.Expect($"8|11=next {toVenue}|150=0");
            Assert.Contains(toVenue ? "in 2" : "out 2", client.Admin);
        }

        relay.LeadTo(null);
        await venue.Restart();
        await venue.Http.Order("h", "sell", 5, 3);
        relay.LeadTo(venue.Server.Fix);

        await client.Expect("8|43=Y|11=gap|150=F|32=3|151=7");
        Assert.Equal(["5 7", "4 4"], (await venue.Http.Get($"api/book?{Api.Book}")).Rows("bids", "price quantity"));
    }
}
