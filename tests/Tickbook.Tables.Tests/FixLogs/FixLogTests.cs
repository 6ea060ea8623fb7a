namespace Tickbook.Tables.Tests;

public sealed class FixLogTests
{
    private const string Order = "35=D|49=ME|56=YOU|11=A|55=FDAX|54=1|44=100|38=2";
    private const string Report = "35=8|49=YOU|56=ME|11=A|55=FDAX|54=1|44=100.00|38=2";
    private const string Fill = $"{Report}|150=F|17=X1|31=99.5|32=1|14=1";
    private const string Capture = "35=AE|571=T1|17=X1|55=FDAX|31=99.50|32=1|552=1|54=1";
    private const string March = "600=FESX|610=202003";
    private const string June = "600=FESX|610=202006";

    private static readonly TableShape Check = Shown.Abc with { Fix = FixMessages.Orders };
    private static readonly TableShape Replay = Shown.Abc with { Fix = FixMessages.OrdersAndCancels };

    [Theory]
    [InlineData("\u0001")]
    [InlineData("|")]
    [InlineData(" | ")]
    [InlineData("^A")]
    [InlineData("<SOH>")]
    [InlineData(";")]
    [InlineData(" ")]
    public void Fields_may_end_in_any_usual_separator(string separator) =>
        Assert.Equal(["1:A/FDAX/100"], Shown.Columns(Log(Order).Replace("|", separator), Check, "id", "product", "price"));

    [Theory]
    [InlineData("1:order/100/2", Order, $"{Report}|150=A", $"{Report}|150=0")]
    [InlineData("1:order/100/2 3:trade/99.5/1", Order, $"{Report}|150=0", Fill)]
    [InlineData("1:order/100.00/2", $"{Report}|150=A", $"{Report}|150=0")]
    [InlineData("1:order/100.00/2", $"{Report}|150=0", Order)]
    [InlineData("1:order/100/2", Order, $"{Order}|43=Y", $"{Report}|150=8", $"{Report}|150=4")]
    [InlineData("1:order/100/2 2:order/100/2", Order, Order)]
    [InlineData("1:order/101/2", "35=G|11=A|41=Z|55=FDAX|44=101|38=2", $"{Report}|150=E", $"{Report}|150=5")]
    [InlineData("1:trade/99.5/1", Fill, $"{Fill}|43=Y", Capture)]
    [InlineData("1:trade/99.50/1", Capture, Capture, Fill)]
    [InlineData("1:trade/99.5/1 2:trade/99.5/1", Fill, $"{Report}|150=F|17=X1|31=99.5|32=1|14=2")]
    [InlineData("1:trade/99.5/1 2:trade/99/1", $"{Report}|150=1|31=99.5|32=1", $"{Report}|39=2|31=99|32=1")]
    [InlineData("", $"{Report}|150=H|31=99.5|32=1", $"{Report}|150=2|20=1|31=99.5|32=1", $"{Capture}|487=1", "35=0")]
    [InlineData("1:the trade has no LastPx (31)", $"{Report}|150=F|32=1")]
    [InlineData("1:the FIX message has no MsgType (35)", "11=A")]
    public void Each_order_and_each_trade_is_one_row(string expected, params string[] messages) =>
        Assert.Equal(expected, Rows(Check, Log(messages), "kind", "price", "quantity"));

    [Theory]
    [InlineData("1:order/new 4:order/cancel", Order, $"{Report}|150=0", Fill, "35=F|11=B|41=A", "35=8|11=B|41=A|55=FDAX|150=4")]
    [InlineData("1:order/new 3:order/cancel", $"{Report}|150=0", Fill, $"{Report}|150=4")]
    [InlineData("1:trade/new", Fill)]
    public void A_replay_gets_cancels_but_not_the_fills_of_its_own_orders(string expected, params string[] messages) =>
        Assert.Equal(expected, Rows(Replay, Log(messages), "kind", "action"));

    [Fact]
    public void What_is_no_row_is_counted() =>
        Assert.Equal(
            ["3:A", "1 lines without a FIX message from 1", "1 messages of other types from 2", "1 repeats of an order from 4"],
            Shown.Columns("session started\n" + Log("35=A", Order, $"{Report}|150=0"), Check, "id")
        );

    [Theory]
    [InlineData("461=OCASPS", "put_call", "1")]
    [InlineData("461=OPEICS|201=0", "put_call", "0")]
    [InlineData("461=FFICSX", "put_call", "")]
    [InlineData("461=OPEICS|201=1", "put_call", "PutOrCall (201) and CFICode (461) disagree on whether this is a put or a call")]
    [InlineData("55=[N/A]|48=FESX", "product", "FESX")]
    [InlineData("200=202003|205=20", "expiry", "20200320")]
    [InlineData("60=20200302-08:00:00", "time", "20200302-08:00:00Z")]
    [InlineData("60=20200302-09:00:00+01:00", "time", "20200302-09:00:00+01:00")]
    [InlineData("40=3|44=0|99=101", "price stop", "/101")]
    [InlineData("40=4|44=100|99=101", "price stop", "100/101")]
    [InlineData("40=2|44=100|99=0", "price stop", "100/")]
    [InlineData("28744=7|31625=3", "smp smp_mode", "7/reduce-both")]
    [InlineData("2362=7|2964=2", "smp smp_mode", "7/cancel-resting")]
    [InlineData("58=see | 58=FIX.4.4 | below|207=XEUR", "exchange", "XEUR")]
    public void Fields_are_put_in_the_words_of_an_order_file(string fields, string columns, string expected) =>
        Assert.Equal($"1:{expected}", Rows(Check, Log($"35=D|{fields}"), columns.Split(' ')));

    // To buy a calendar spread is to buy the near month and sell the far one.
    [Theory]
    [InlineData($"54=1|44=12|555=2|{March}|624=1|{June}|624=2", "FESX/2020-03/2020-06/1/12/")]
    [InlineData($"54=2|44=12|555=2|{June}|624=2|{March}|624=1", "FESX/2020-03/2020-06/2/12/")]
    [InlineData($"54=1|44=-12|555=2|{March}|624=2|{June}|624=1", "FESX/2020-03/2020-06/2/12/")]
    [InlineData($"54=B|44=12|555=2|{March}|624=2|{June}|624=1", "FESX/2020-03/2020-06/2/-12/")]
    [InlineData($"55=FESX|54=1|44=12|555=2|{March}|624=1|{June}|623=2|624=2", "FESX//1/12/MLEG")]
    [InlineData($"55=OESX|54=1|44=12|555=2|{March}|612=3000|624=1|{June}|612=3000|624=2", "OESX//1/12/MLEG")]
    [InlineData($"55=FESX|54=1|44=12|555=3|{March}|624=1|{June}|624=2|{June}|624=2", "FESX//1/12/MLEG")]
    public void Two_months_of_a_future_are_a_calendar_spread_and_other_legs_a_strategy(string fields, string expected) =>
        Assert.Equal($"1:{expected}", Rows(Check, Log($"35=AB|{fields}"), "product", "expiry", "side", "price", "security_type"));

    [Fact]
    [Trait("Category", "Soak")]
    public void Echoes_are_told_even_after_their_orders_are_forgotten()
    {
        var ids = Enumerable.Range(0, (2 * RecentKeys.Kept) + 10).ToList();
        var orders = ids.Select(id => $"35=D|49=ME|56=YOU|11={id}|55=F");
        var echoes = ids.Take(100).Select(id => $"35=8|49=YOU|56=ME|11={id}|55=F|150=0");
        using var table = Table.Open(new MemoryStream(Saved.Utf8(Log([.. orders, .. echoes]))), "t", Check);

        Assert.Equal(ids.Count, table.Rows().Count());
    }

    private static string Log(params string[] messages) =>
        string.Join('\n', messages.Select(fields => $"8=FIX.4.4|{fields}|10=000|"));

    private static string Rows(TableShape shape, string log, params string[] columns) =>
        string.Join(' ', Shown.Columns(log, shape, columns).Where(line => line.Contains(':', StringComparison.Ordinal)));
}
