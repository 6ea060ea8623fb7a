using System.Text.Json;

namespace Tickbook.Cli.Tests;

public sealed class QuestionTests
{
    [Theory]
    [InlineData("tick ASM 5.03 --on 2018-01-22", "valid tick below above", "false 0.05 5.00 5.05", 1)]
    [InlineData("tick ASM 5.03 --on 2018-01-19", "valid tick below above", "true 0.01 5.03 5.03", 0)]
    [InlineData("tick ODAX 250.1 --channel TES", "valid tick", "true 0.1", 0)]
    [InlineData("tick ASM -1", "valid below above", "false null 0.01", 1)]
    [InlineData("tick OXXP 1.1500000000000001 --on 2025-03-03", "valid below", "true 1.15", 0)]
    [InlineData("tick FESXH0 3500.5", "product valid below above", "\"FESX\" false 3500 3501", 1)]
    [InlineData("tick FESB.S.DEC19.MAR20 -0.03", "valid tick below above", "false 0.02 -0.04 -0.02", 1)]
    [InlineData("tick ASM 5.03", "basis observed_on", "\"stated\" null", 1)]
    [InlineData("product OESX191220P3500", "series", """{"expiry":"2019-12-20","strike":3500,"put_call":"P","version":0}""", 0)]
    [InlineData("hours FGBLH0", "expiry last_trading_day", "\"2020-03\" \"2020-03-06\"", 0)]
    [InlineData("tick PRX 1 --on 2019-10-15", "valid", "null", 1)]
    [InlineData("strikes INN --expiry 2019-06 --from 9.7 --to 10.6 --on 2019-04-18", "term_months strikes", "3 [9.8,10,10.5]", 0)]
    [InlineData("strikes FDAX --expiry 2020-03 --from 1 --to 9", "term_months strikes", "4 null", 0)]
    [InlineData("strikes INN --expiry 2019-06 --from 1 --to 9", "term_months strikes", "null []", 1)]
    [InlineData("hours OSMI --expiry APR19 --on 2019-04-01", "open last_trading_day", "true \"2019-04-17\"", 0)]
    [InlineData("hours MSTF --on 2019-12-24", "open phases last_trading_day", "false [] null", 0)]
    [InlineData("interval MSTF --settlement 150 --margin 10% --high 154", "lower upper", "139.65 161.70", 0)]
    [InlineData("interval FESX --settlement 3500 --margin 250", "lower upper", "null null", 0)]
    [InlineData(
        "product prx",
        "product class group cash_market currency",
        "\"PRX\" \"stock-option\" \"NL12\" \"XAMS\" \"EUR\"",
        0
    )]
    [InlineData("product PRX", "contract_size max_term_months allocation path_priority", "100 60 \"pro-rata\" \"n/a\"", 0)]
    [InlineData("product PRX", "ticks", """[{"from":0,"tick":0.01},{"from":0.5,"tick":0.05}]""", 0)]
    [InlineData("product MSTF", "block_minimum max_term_months", """{"tes":5,"enlight":null} null""", 0)]
    public void An_answer_has_the_keys_of_the_contract(string call, string keys, string expected, int status)
    {
        var ran = Tool.Ask($"{call} --format json");
        Assert.Equal(
            expected,
            string.Join(' ', keys.Split(' ').Select(key => JsonSerializer.Serialize(ran.Json.GetProperty(key))))
        );
        Assert.Equal(status, ran.Status);
    }

    [Theory]
    [InlineData("tick ASM 5.03", "valid,tick,below,above,clause", "false,0.05,5.00,5.05,\"§2.6.11 and Annex B")]
    [InlineData("strikes ODAX --expiry 2020-03 --from 13001 --to 13100", "term_months,strike", "4,13100")]
    [InlineData("expiries FGBL", "expiry,last_trading_day,last_time,", "2019-12,2019-12-06,12:30,2019-12-10,")]
    [InlineData("hours M2ST", "open,phase,from,until,last_trading_day", "true,pre-trading,07:30,08:30,")]
    [InlineData("interval MSTF --settlement 150 --margin 15 --synthetic-low 140", "lower,upper,clause", "133.00,160.65,")]
    [InlineData(
        "product PRX",
        "product,name,class,group,cash_market,",
        "PRX,Prosus N.V.,stock-option,NL12,XAMS,EUR,100,60,pro-rata,n/a,"
    )]
    [InlineData("products prosus --group nl01", "product,name,class,", "PRXF,Prosus N.V.,stock-future,")]
    [InlineData("diff 2020-12-18 2020-12-21 FDAX", "product,field,before,after,effective,", "FDAX,ticks,0.5,1,2020-12-21,")]
    [InlineData(
        "diff 2019-07-19 2019-07-22 odx1",
        "product,field,",
        "ODX1,ticks,0.1,\"0.1, from 25: 0.5, from 250: 1\",2019-07-22,"
    )]
    public void An_answer_comes_as_CSV(string call, string header, string row)
    {
        var lines = Tool.Ask($"{call} --format csv").Lines;
        Assert.StartsWith(header, lines[0], StringComparison.Ordinal);
        Assert.StartsWith(row, lines[1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tick ASM 5.03", "not valid. The tick is 0.05. Nearest: 5.00, 5.05.")]
    [InlineData("product ASM", "§2.6.11 and Annex B, in force since 2018-01-22 (circular 137/17)")]
    [InlineData("products microsoft", "M2ST")]
    [InlineData("products bund", "FGBL")]
    [InlineData("products DE0009652644", "FGBL")]
    [InlineData("products munchener", "MUV2")]
    [InlineData("expiries FDAX", "2020-06  2020-06-19        13:00")]
    [InlineData("strikes INN --expiry 2019-12 --from 9.9 --to 10.2", "9.90  10.00  10.20")]
    [InlineData("hours MSTF --expiry 2020-03 --on 2020-03-20", "08:56-14:30")]
    [InlineData("interval MSTF --settlement 150 --margin 15 --high 154", "from 139.65 to 161.70")]
    [InlineData("history PGHN", "60  ->  24")]
    public void An_answer_comes_as_a_table(string call, string expected) =>
        Assert.Contains(expected, Tool.Ask(call).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("tick ZZZZ 1", 1, "has no tick for ZZZZ")]
    [InlineData("tick ZZZY 1", 0, "Only the smallest increment is known")]
    [InlineData("hours ZZZZ", 0, "has no hours for ZZZZ")]
    [InlineData("expiries ZZZZ", 1, "does not know which contracts of ZZZZ are listed")]
    public void A_missing_rule_is_reported_as_unknown(string call, int status, string expected)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("amendment.toml", "format = 1\ntitle = \"Two products\"\neffective = 2019-01-02\n");
        scratch.Write("products.csv", "id,name,min_tick,clause\nZZZZ,No tick,,§1\nZZZY,No ladder,0.01,§1\n");
        var ran = Tool.Run([.. call.Split(' '), "--rules", scratch.Root]);
        Assert.Equal(status, ran.Status);
        Assert.Contains(expected, ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_change_has_its_values_as_the_product_does()
    {
        var change = Assert.Single(Tool.Ask("diff 2019-09-02 2019-12-02 BELL --format json").Json.EnumerateArray());
        Assert.Equal(
            ["BELL", "contract_size", "100", "10", "2019-12-02", "2019-09-26"],
            ((string[])["product", "field", "before", "after", "effective", "not_before"]).Select(key =>
                change.GetProperty(key).ToString()
            )
        );
    }

    [Fact]
    public void A_change_to_many_products_reads_in_a_few_lines()
    {
        Assert.InRange(Tool.Ask("diff 2019-05-17 2019-05-20 --format csv").Lines.Length, 300, 600);
        Assert.InRange(Tool.Ask("diff 2019-05-17 2019-05-20").Lines.Length, 5, 40);
    }

    [Theory]
    [InlineData("product ENL5", "0.0005")]
    [InlineData("tick ENL5 1", "0.0005")]
    [InlineData("product ITF", "misprints the ID")]
    [InlineData("product PGHN --on 2019-10-15", "between 2019-09-26 and 2019-12-02")]
    [InlineData("hours ODAX --on 2019-10-03", "second hand")]
    [InlineData("tick ASM 1 --on 2040-01-03", "The rules of ASM are incomplete after")]
    public void A_note_is_shown_wherever_its_fact_is(string call, string expected) =>
        Assert.Contains(expected, Tool.Ask(call).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("product ASML", "Did you mean ASM")]
    [InlineData("tick FGLB 1", "FGBL")]
    [InlineData("history Tesla", "Did you mean TSLF")]
    [InlineData("hours PRX --on 2019-01-02", "It is known from 2019-09-26")]
    public void An_unknown_product_gets_a_suggestion(string call, string expected)
    {
        var ran = Tool.Ask(call);
        Assert.Equal((1, ""), (ran.Status, ran.Output));
        Assert.Contains(expected, ran.Error, StringComparison.Ordinal);
    }
}
