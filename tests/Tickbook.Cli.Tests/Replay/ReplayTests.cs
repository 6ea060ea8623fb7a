using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace Tickbook.Cli.Tests;

public sealed class ReplayTests
{
    private static readonly string ProRataExample = Repository.PathOf("examples/pro-rata.csv");

    [Theory]
    [InlineData("2018-01-19", null, "20 with 1, 5 with 2")]
    [InlineData("2018-01-22", null, "14 with 3, 6 with 1, 5 with 2")]
    [InlineData("2018-01-19", "pro-rata", "14 with 3, 6 with 1, 5 with 2")]
    [InlineData("2018-01-22", "time", "20 with 1, 5 with 2")]
    public void The_same_orders_fill_by_the_scheme_of_their_day(string day, string? scheme, string fills)
    {
        string[] overridden = scheme is null ? [] : ["--allocation", scheme];
        var ran = Tool.Run(["replay", ProRataExample, "--set", $"time={day}", "--format", "csv", .. overridden]);
        var trades = ran.Lines.Select(line => line.Split(',')).Where(cells => cells[1] == "trade");
        Assert.Equal((0, fills), (ran.Status, string.Join(", ", trades.Select(cells => $"{cells[9]} with {cells[11]}"))));
    }

    [Fact]
    public void A_trading_day_gives_every_column_of_its_events()
    {
        var ran = Tool.Run("replay", Repository.PathOf("examples/trading-day.csv"), "--format", "csv");
        Assert.Equal(
            """
            time,event,id,product,expiry,strike,put_call,side,price,quantity,leaves,contra_id,code,trade_id,stop
            2019-12-02T08:00:00+01:00,accepted,b1,MSTF,2020-03,,,buy,151,10,10,,,,
            2019-12-02T08:10:00+01:00,accepted,s1,MSTF,2020-03,,,sell,150,6,6,,,,
            2019-12-02T08:20:00+01:00,accepted,s2,MSTF,2020-03,,,sell,154,8,8,,,,
            2019-12-02T08:56:00+01:00,phase,,MSTF,,,,,,,,,continuous,,
            2019-12-02T08:56:00+01:00,trade,b1,MSTF,2020-03,,,buy,151,6,4,s1,,1,
            2019-12-02T09:30:00+01:00,modified,b1,MSTF,2020-03,,,buy,154,12,6,,,,
            2019-12-02T09:30:00+01:00,trade,b1,MSTF,2020-03,,,buy,154,6,0,s2,,2,
            2019-12-02T10:00:00+01:00,rejected,x1,MSTF,2020-03,,,buy,161.71,50,,,PRICE_OUTSIDE_ENTRY_INTERVAL,,
            2019-12-02T10:01:00+01:00,accepted,x2,MSTF,2020-03,,,buy,161.7,50,50,,,,
            2019-12-02T10:05:00+01:00,block,x2,MSTF,2020-03,,,buy,161.7,50,0,,,3,
            2019-12-02T15:00:00+01:00,phase,,MSTF,,,,,,,,,auction,,
            2019-12-02T15:01:00+01:00,accepted,b2,MSTF,2020-03,,,buy,,1,1,,,,
            2019-12-02T15:05:00+01:00,phase,,MSTF,,,,,,,,,continuous,,
            2019-12-02T15:05:00+01:00,trade,b2,MSTF,2020-03,,,buy,154,1,0,s2,,4,
            2019-12-02T16:00:00+01:00,accepted,b3,MSTF,2020-03,,,buy,149,5,5,,,,
            2019-12-02T22:00:00+01:00,phase,,MSTF,,,,,,,,,post-trading,,
            2019-12-02T22:10:00+01:00,expired,b3,MSTF,2020-03,,,buy,149,5,0,,VALIDITY_ENDED,,
            2019-12-02T22:10:00+01:00,phase,,MSTF,,,,,,,,,closed,,
            2019-12-03T07:30:00+01:00,phase,,MSTF,,,,,,,,,pre-trading,,
            2019-12-03T08:56:00+01:00,phase,,MSTF,,,,,,,,,continuous,,
            2019-12-03T09:00:00+01:00,rejected,b3,,,,,,,,,,ORDER_UNKNOWN,,
            """.Split('\n'),
            ran.Lines
        );

        // Anna bought 6 at 151, 6 at 154 and 50 at 161.70.
        Assert.Matches(@"anna +MSTF +62 +159\.91935484 +0 +-", ran.Error);
        Assert.Matches("MSTF 2020-03 +time +- +1 at 154 +154 +1 ", ran.Error);
    }

    [Theory]
    [InlineData("2019-05-20 10:01,new,b,ASM,buy,abc,1,", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,new,b,ASM,,5,1,", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,new,b,ASM,buy,5,,", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,new,b,,buy,5,1,", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,amend,a,ASM,buy,5,1,", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,new,b,ASM,buy,5,1,soon", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,phase,,ASM,,,,", "ROW_UNREADABLE")]
    [InlineData("2019-05-21 10:01,cancel,,,,,,", "ROW_UNREADABLE")]
    [InlineData(",cancel,a,,,,,", "ROW_UNREADABLE")]
    [InlineData("2019-05-20 10:01,new,b,ASM,buy,5,1,fok", "ORDER_UNSUPPORTED")]
    [InlineData("2019-05-20 10:01,modify,a,,buy,5,,", "ORDER_UNSUPPORTED")]
    [InlineData("2919-05-20,new,b,ASM,buy,5,1,", "ROW_UNREADABLE")]
    [InlineData("2019-05-20 10:01,new,b,ASM,buy,5,1.5,", "QUANTITY_INVALID")]
    [InlineData("2019-05-20 10:01,modify,a,,,,1.5,", "QUANTITY_INVALID")]
    [InlineData("2019-05-20 10:01,new,b,NOPE,buy,5,1,", "PRODUCT_UNKNOWN")]
    [InlineData("2019-05-20 10:01,new,a,ASM,buy,5,1,", "ID_IN_USE")]
    [InlineData("2019-05-20 10:01,cancel,b,,,,,", "ORDER_UNKNOWN")]
    [InlineData("2019-05-20 09:59,cancel,a,,,,,", "TIME_BACKWARDS")]
    [InlineData("2019-05-17,cancel,a,,,,,", "TIME_BACKWARDS")]
    public void A_bad_row_is_one_rejection_and_changes_nothing(string row, string code)
    {
        var events = Replay(
            "time,action,id,product,side,price,quantity,tif",
            "2019-05-20 10:00,new,a,ASM,sell,5,7,",
            row,
            "2019-05-20 10:02,new,z,ASM,buy,5,7,"
        );
        var kinds = events.Select(e => $"{e["event"]} {e["code"]}".Trim());
        Assert.Equal(["accepted", $"rejected {code}", "accepted", "trade"], kinds);
        Assert.Equal(("3", "7"), (events[1]["line"], events[3]["quantity"]));
    }

    [Theory]
    [InlineData("", "2019-05-23")]
    [InlineData("gtd", "2019-05-23")]
    [InlineData("day", "2019-05-21")]
    public void A_last_day_counts_unless_another_time_in_force_is_named(string tif, string endsAtMidnightBefore)
    {
        var events = Replay(
            "time,id,product,side,price,quantity,tif,until",
            $"2019-05-20 10:00,a,ASM,sell,5,7,{tif},2019-05-22",
            "2019-05-24 10:00,z,ASM,buy,5,7,,"
        );
        var expired = Assert.Single(events, e => e["event"] == "expired");
        Assert.Equal($"{endsAtMidnightBefore}T00:00:00+02:00", expired["time"]);
    }

    [Fact]
    public void The_cause_of_an_unreadable_row_is_said_in_every_format()
    {
        var ran = Tool.Pipe("time,product,side,quantity,tif\n2019-05-20,ASM,buy,1,soon\n", "replay", "-", "--format", "csv");
        Assert.Equal((0, "2019-05-20T00:00:00+02:00,rejected,,ASM,,,,,,,,,ROW_UNREADABLE,,"), (ran.Status, ran.Lines[1]));
        Assert.Contains("stdin:2: tif 'soon' is none of day, ioc, gtc, gtd, boc", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_day_without_a_time_means_continuous_trading_or_the_off_book_period()
    {
        var events = Replay(
            "time,action,id,product,side,price,quantity,channel",
            "2019-12-02,new,a,MSTF,sell,150,5,",
            "2019-12-02,new,b,MSTF,buy,150,5,",
            "2019-12-02,new,x,MSTF,buy,150,5,tes",
            "2019-12-02,confirm,x,,,,,"
        );
        Assert.Equal(
            ["08:56 accepted", "08:56 accepted", "08:56 trade", "09:01 accepted", "09:01 block"],
            events.Select(e => $"{e["time"][11..16]} {e["event"]}")
        );
    }

    [Fact]
    public void Times_keep_their_fraction_and_take_Frankfurt_s_offset()
    {
        const string Rows = "time,product,side,price,quantity\n2019-05-20T08:00:10.250Z,ASM,buy,5,1\n";
        var ran = Tool.Pipe(Rows, "replay", "-", "--format", "csv");
        Assert.Equal("2019-05-20T10:00:10.25+02:00,accepted,#2,ASM,,,,buy,5,1,1,,,,", ran.Lines[1]);
    }

    [Fact]
    public void A_FIX_log_s_replaces_and_cancels_reach_the_first_order()
    {
        const string Rest = "|55=ASM|54=2|60=20190520-08:00:00|10=000|";
        var events = Replay(
            "8=FIX.4.4|35=D|11=a|38=5|40=2|44=5" + Rest,
            "8=FIX.4.4|35=G|11=b|41=a|38=4|40=2|44=5" + Rest,
            "8=FIX.4.4|35=G|11=c|41=b|38=3|40=2|44=5.03" + Rest,
            "8=FIX.4.4|35=F|11=d|41=b" + Rest
        );
        Assert.Equal(
            ["accepted a 5", "modified a 4", "rejected a 3", "cancelled a 4"],
            events.Select(e => $"{e["event"]} {e["id"]} {e["quantity"]}")
        );
    }

    [Fact]
    public void A_German_export_is_read_as_check_reads_it()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(
                Encoding.Unicode.GetBytes("\uFEFFtime;product;side;price;quantity\r\n20.05.2019 10:00;ASM;Kauf;4,99;3\r\n")
            );
        }

        var ran = new Tool { Input = packed.ToArray() }.Start("replay", "-", "--format", "csv");
        Assert.Equal("2019-05-20T10:00:00+02:00,accepted,#2,ASM,,,,buy,4.99,3,3,,,,", ran.Lines[1]);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("json")]
    public void Users_text_stays_text(string format)
    {
        const string Rows = "id,account,side\n=1+1,\u001b[2J,buy\n\u001b[2J,x,sell\n";
        var call = $"replay - --set time=2019-05-20 --set product=ASM --set price=5 --set quantity=1 --format {format}";
        var ran = Tool.Pipe(Rows, call.Split(' '));
        Assert.Contains("1 trade", ran.Error, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', ran.Output + ran.Error);
        Assert.DoesNotContain(",=", ran.Output, StringComparison.Ordinal);
    }

    // The buyer can take the near month from the direct offer, or from the one that the other two books imply.
    [Theory]
    [InlineData("direct", "trade")]
    [InlineData("synthetic", "trade trade strategy")]
    public void Path_priority_decides_between_a_direct_and_an_implied_offer(string priority, string expected)
    {
        const string Rows = """
            id,expiry,side,price
            direct,2017-08,sell,14.75
            far,2017-12,sell,17.00
            spread,2017-08/2017-12,sell,-2.25
            buyer,2017-08,buy,14.75
            """;
        var call = $"replay - --set time=2017-07-28 --set product=FVS --set quantity=5 --format csv --path-priority {priority}";

        Assert.Equal(expected, string.Join(' ', Tool.Pipe(Rows, call.Split(' ')).Lines[5..].Select(line => line.Split(',')[1])));
    }

    [Fact]
    public void The_roll_example_fills_a_spread_against_its_two_months()
    {
        var ran = Tool.Run("replay", Repository.PathOf("examples/roll.csv"));

        Assert.Contains("5 accepted, 2 trade, 1 strategy", ran.Error, StringComparison.Ordinal);
        Assert.Matches(@"fund +FGBL +10 +128\.15 +10 +128\.9\n", ran.Error);
    }

    [Fact]
    public void Summary_only_prints_no_events()
    {
        var ran = Tool.Run("replay", ProRataExample, "--set", "time=2018-01-19", "--summary-only");
        Assert.Empty(ran.Output);
        Assert.Contains("2 trade", ran.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("replay missing.csv", "missing.csv")]
    [InlineData("replay - --allocation fifo", "time-pro-rata")]
    [InlineData("replay - --path-priority fifo", "synthetic")]
    [InlineData("replay - --market-order-range ZZZZ=5", "ZZZZ")]
    [InlineData("replay - --volatility-interruption fast", "--volatility-interruption")]
    public void A_wrong_call_or_file_ends_with_2(string call, string named)
    {
        var ran = Tool.Ask(call);
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains(named, ran.Error, StringComparison.Ordinal);
    }

    private static List<Dictionary<string, string>> Replay(params string[] lines)
    {
        var ran = Tool.Pipe(string.Join('\n', lines), "replay", "-", "--format", "json");
        Assert.True(ran.Status == 0, ran.Error);
        return
        [
            .. ran.Lines.Select(line =>
                JsonSerializer
                    .Deserialize<JsonElement>(line)
                    .EnumerateObject()
                    .ToDictionary(field => field.Name, field => field.Value.ToString())
            ),
        ];
    }
}
