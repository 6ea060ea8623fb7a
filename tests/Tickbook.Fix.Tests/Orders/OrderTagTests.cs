using QuickFix.DataDictionary;
using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class OrderTagTests(GatewayFixture shared) : GatewayTests(shared)
{
    private const string Future = $"D|11=f|55=MSTF|200=201906|54=1|{Time}|38=1|40=2|44=150";

    [Theory]
    [InlineData("168=20190520-14:00:00")]
    [InlineData("126=20190520-14:00:00")]
    [InlineData("432=20190521")]
    [InlineData("75=20190521")]
    [InlineData("99=5")]
    [InlineData("110=5")]
    [InlineData("111=5")]
    [InlineData("210=5")]
    [InlineData("152=5000")]
    [InlineData("516=50")]
    [InlineData("854=0")]
    [InlineData("423=9")]
    [InlineData("15=USD")]
    [InlineData("947=USD")]
    [InlineData("100=XLON")]
    [InlineData("207=XCME")]
    [InlineData("63=1")]
    [InlineData("64=20190601")]
    [InlineData("65=WI")]
    [InlineData("211=1")]
    [InlineData("388=0|389=1")]
    [InlineData("847=1")]
    [InlineData("117=quote")]
    [InlineData("236=3")]
    [InlineData("640=5")]
    [InlineData("386=1|336=AUCTION")]
    [InlineData("232=1|233=MINQTY")]
    [InlineData("711=1|311=ASML|810=170")]
    [InlineData("48=12345|22=8")]
    [InlineData("205=21")]
    [InlineData("1138=2")]
    [InlineData("1102=5")]
    [InlineData("2362=mine")]
    public async Task A_tag_that_would_change_the_order_is_refused_by_name(string fields)
    {
        await A.Ask(Order("a", 1, 5, 10), "8|150=0");

        var refused = await A.Ask(Order("b", 1, 5, 10, $"|{fields}"), "8|150=8|103=11");
        await A.Ask(Replace("b", "a", 1, 4, 10) + $"|{fields}", "9|39=0|102=99");
        Assert.Contains(fields.Split('|'), field => refused[58]!.Contains(field.Split('=')[0]));
    }

    [Theory]
    [InlineData("168=20190520-07:59:59")]
    [InlineData("75=20190520")]
    [InlineData("110=1|111=0")]
    [InlineData("15=EUR|100=XEUR|207=XEUR|854=1|423=2|63=0|386=0")]
    [InlineData("21=1|77=O|528=A|58=remark|526=other|107=ASML call")]
    [InlineData("453=1|448=desk|447=D|452=12|711=1|311=ASML")]
    [InlineData("167=OPT|461=OCASPS|541=20190621")]
    [InlineData("48=C ASM 20190621 170|22=8")]
    [InlineData("1028=N|9999=mine")]
    public async Task A_tag_that_describes_the_order_or_asks_for_the_usual_is_taken(string fields)
    {
        await A.Ask(Order("a", 1, 5, 10, $"|{fields}"), $"8|150=0|{Series}");
        await A.Ask(Replace("b", "a", 1, 4, 10) + $"|{fields}", "8|150=5");
    }

    [Fact]
    public async Task No_standard_price_quantity_or_time_is_ignored_in_any_request()
    {
        // These are read, or only describe. Any other field of these types would say how much, at what price or when.
        string[] taken =
        [
            "OrderQty", "Price", "StrikePrice", "TransactTime", "PrevClosePx", "Commission", "TradeOriginationDate",
            "MaturityDate", "MaturityMonthYear", "LastPx", "LastQty", "AvgPx", "ClearingBusinessDate",
            "ContractMultiplier", "ExpireDate", "StopPx",
        ];
        await A.Ask(Order("a", 1, 5, 10), "8|150=0");
        (string Request, string Refusal)[] requests =
        [
            (Order("b", 1, 5, 10), "8|150=8"),
            (Spread("b", 1, -2, 10), "8|150=8"),
            (Replace("b", "a", 1, 4, 10), "9"),
            (Cancel("b", "a"), "9"),
            (Block("b", 5), "AR|939=1"),
        ];
        var tried = 0;
        foreach (var (request, refusal) in requests)
        {
            var type = request.Split('|')[0];
            foreach (var field in Fix44.Dictionary.Messages[type].Fields.Values.ExceptBy(taken, field => field.Name))
            {
                if (SampleOf(field) is { } value && !request.Contains($"|{field.Tag}="))
                {
                    var answer = await A.Ask($"{type}|{field.Tag}={value}{request[type.Length..]}", refusal);
                    Assert.Contains($"({field.Tag})", answer[58]);
                    tried++;
                }
            }
        }

        Assert.True(tried > 100, "The dictionary has more than a hundred such fields in these messages.");

        static string? SampleOf(DDField field) =>
            field.FixFldType switch
            {
                "PRICE" or "PRICEOFFSET" or "QTY" or "AMT" or "PERCENTAGE" or "FLOAT" => "7",
                "LOCALMKTDATE" => "20190603",
                "MONTHYEAR" => "201909",
                "UTCTIMESTAMP" => "20190603-12:00:00",
                _ => null,
            };
    }

    [Fact]
    public async Task A_contract_size_must_be_the_products_and_is_named_if_it_cannot_be_checked()
    {
        var dax = Future.Replace("MSTF", "FDAX");
        await A.Ask(dax + "|231=5", "8|150=8|103=11");
        await A.Ask(dax + "|231=25", "8|150=0");

        var adjusted = await A.Ask(Order("a", 1, 5, 1, "|206=1|231=103.2"), "8|150=0");
        Assert.EndsWith("ContractMultiplier (231) was not checked, because the rulebook lacks it.", adjusted[58]);
    }

    [Theory]
    [InlineData("40=1|44=5")]
    [InlineData("40=1|44=0")]
    [InlineData("40=3|44=5|99=6")]
    [InlineData("40=4|99=6")]
    [InlineData("40=4|44=5")]
    [InlineData("40=2|44=5|1385=1")]
    [InlineData("40=K")]
    public async Task An_order_type_must_come_with_its_prices_and_no_others(string fields) =>
        await A.Ask(Future.Replace("40=2|44=150", fields), "8|150=8|103=11");

    [Fact]
    public async Task A_call_and_a_put_that_are_named_by_CFICode_do_not_meet()
    {
        await A.Ask(Order("call", 1, 5, 1).Replace("201=1", "461=OCASPS"), "8|150=0|201=1");
        await B.Ask(Order("put", 2, 5, 1).Replace("201=1", "461=OPASPS"), "8|150=0|201=0");

        await B.Ask(Order("call", 2, 5, 1), "8|150=0");
        await A.Expect("8|11=call|150=F");
    }

    [Theory]
    [InlineData("55=ASM|200=201906|201=1|202=170|461=OPASPS", "SERIES_INVALID")]
    [InlineData("55=ASM|200=201906|201=1|202=170|461=FXXXXX", "SERIES_INVALID")]
    [InlineData("55=ASM|200=201906|201=1|202=170|461=ESXXXX", "SERIES_INVALID")]
    [InlineData("55=ASM|200=201906|201=1|202=170|167=FUT", "SERIES_INVALID")]
    [InlineData("55=ASM|200=201906|201=1|202=170|167=CS", "SERIES_INVALID")]
    [InlineData("55=ASM|200=201906|201=1|202=170|541=20190920", "SERIES_INVALID")]
    [InlineData("55=ASM|200=201906|201=1|202=170|48=P ASM 20190621 170", "SERIES_INVALID")]
    [InlineData("55=MSTF|200=201906|167=OPT", "SERIES_INVALID")]
    [InlineData("55=MSTF|200=201906|461=OCXXXX", "SERIES_INVALID")]
    [InlineData("55=MSTF|200=201906|201=1|202=150", "SERIES_INVALID")]
    [InlineData("55=MSTF|200=201906|167=MLEG", "SERIES_INCOMPLETE")]
    [InlineData("55=ASM|200=201906|202=170", "SERIES_INCOMPLETE")]
    [InlineData("55=ASM|200=201906|201=1", "SERIES_INCOMPLETE")]
    [InlineData("55=ASM|201=1|202=170", "SERIES_INCOMPLETE")]
    public async Task A_contradictory_or_half_given_series_is_refused_in_every_request(string series, string code)
    {
        Assert.StartsWith(code, (await A.Ask(Order("a", 1, 5, 1).Replace(Series, series), "8|150=8|103=1"))[58]);
        Assert.StartsWith(code, (await A.Ask(Block("t", 500).Replace("55=MSTF|200=201906", series), "AR|939=1"))[58]);
        Assert.StartsWith(code, (await A.Ask($"V|262=m|263=0|264=0|267=1|269=0|146=1|{series}", "Y|281=0"))[58]);
    }

    [Fact]
    public async Task An_order_that_names_the_product_alone_is_told_what_was_left_unchecked()
    {
        var text = (await A.Ask(Future.Replace("|200=201906", ""), "8|150=0"))[58];

        Assert.Matches("^UNCHECKED: .*series", text);
    }

    [Theory]
    [InlineData("54=1", "54=2")]
    [InlineData("55=ASM", "55=MSTF")]
    [InlineData("200=201906", "200=201909")]
    [InlineData("200=201906", "200=20190620")]
    [InlineData("201=1", "201=0")]
    [InlineData("201=1", "461=OPXXXX")]
    [InlineData("202=170", "202=180")]
    [InlineData("202=170", "202=170|206=1")]
    [InlineData("202=170", "202=170|167=FUT")]
    [InlineData("54=1", "54=1|37=2")]
    [InlineData("54=1", "54=1|1=other")]
    public async Task A_cancel_or_replace_that_describes_another_order_is_refused(string field, string wrong)
    {
        await A.Ask(Order("a", 1, 5, 10, "|1=fund"), "8|37=1|150=0");

        await A.Ask(Cancel("b", "a").Replace(field, wrong), "9|37=1|39=0|434=1|102=99");
        await A.Ask(Replace("b", "a", 1, 4, 10).Replace(field, wrong), "9|37=1|39=0|434=2|102=99");
        await A.Ask(Cancel("b", "a").Replace("200=201906", "541=20190621") + "|37=1|1=fund|38=10|40=2|44=5", "8|150=4");
    }
}
