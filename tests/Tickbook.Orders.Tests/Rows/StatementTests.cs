namespace Tickbook.Orders.Tests;

/// <summary>In 2021 and 2024 the DAX options' tick was 0.5 from a premium of 25, and the DAX future's was 1.</summary>
public sealed class StatementTests
{
    private const string Activity = """
        Statement,Header,Field Name,Field Value
        Statement,Data,Title,Activity Statement
        Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,C. Price,Code
        Trades,Data,Order,Stocks,EUR,SAP,"2024-01-09, 04:10:00",10,139.123,139,O
        Trades,Data,Order,Futures,USD,ESH4,"2024-01-09, 10:10:00",1,4790.25,4791,O
        Trades,Data,Order,Futures,EUR,FDAX 20240315 M,"2024-01-09, 03:35:12",-2,16812,16800,O
        Trades,Data,Order,Futures,EUR,FDAX 20240315 M,"2024-01-10, 04:00:00",2,16790.5,16800,C;P
        Trades,Data,Order,Futures,EUR,FDAX 20240315 M,"2024-03-15, 16:20:00",1,17995.37,0,C;Ep
        Trades,Data,Order,Equity and Index Options,EUR,P ODAX 20240216 16000 M,"2024-02-16, 16:20:00",-3,0,0,C
        Trades,SubTotal,,Futures,EUR,FDAX 20240315 M,,0,,,
        """;

    [Fact]
    public void An_activity_statement_gives_verdicts_on_its_trades_at_Eurex_and_counts_the_rest()
    {
        var statement = new Checked(Activity);

        Assert.Equal(["6 pass", "7 warn PRICE_OFF_TICK"], statement.Cells("line", "verdict", "codes"));
        Assert.Contains("average, which may lie between ticks", statement.Cells("message")[1], StringComparison.Ordinal);
        Assert.Superset(
            new HashSet<NamedCount>
            {
                new("rows of shares and other assets", 1),
                new("rows of other exchanges", 1),
                new("expiries, exercises and other bookings", 2),
                new("totals", 1),
            },
            statement.Summary.PassedOver.ToHashSet()
        );
    }

    // MSTF trades from 08:56 to 22:00 in Frankfurt, which is 02:56 to 16:00 in New York.
    [Theory]
    [InlineData("040000", "America/New_York")]
    [InlineData("100000", "America/New_York")]
    [InlineData("200000", "Frankfurt")]
    public void A_statements_times_are_in_New_York_unless_they_fit_only_Frankfurt(string clock, string zone)
    {
        var statement = new Checked(
            Flex($"symbol='MSTF' expiry='202003' dateTime='20191202;{clock}' quantity='-1' tradePrice='150'")
        );

        Assert.Equal(["pass"], statement.Verdicts);
        Assert.Contains($"times in {zone}", statement.Notes, StringComparison.Ordinal);
    }

    [Fact]
    public void A_zone_that_is_set_is_not_second_guessed() =>
        Assert.Equal(
            ["reject MARKET_CLOSED"],
            new Checked(
                Flex("symbol='MSTF' dateTime='20191202;200000' tradePrice='150'"),
                new() { Set = ["timezone=ET"] }
            ).Verdicts
        );

    [Fact]
    public void DEGIROs_transactions_have_the_day_first_and_other_exchanges()
    {
        var statement = new Checked(
            """
            Datum,Tijd,Product,ISIN,Beurs,Uitvoeringsplaats,Aantal,Koers,,Lokale waarde,,Waarde,,Wisselkoers,Totaal,,Order ID
            04-09-2021,00:00,ODAX P15000.00 03SEP21,DE0000000001,ERX,,-1,0.0000,EUR,0,EUR,0,EUR,,0,EUR,
            02-09-2021,10:05,SAP SE,DE0007164600,XET,XETA,5,125.1200,EUR,-625.6,EUR,-625.6,EUR,,-625.6,EUR,c
            ,,ORD SHS,,,,,,,,,,,,,,
            02-09-2021,10:04,ODAX C15800.00 15OCT21,DE0000000002,ERX,XEUR,-1,300.0000,EUR,1500,EUR,1500,EUR,,1500,EUR,b
            01-09-2021,10:00,ODAX C15800.00 15OCT21,DE0000000002,ERX,XEUR,1,99.7000,EUR,-498.5,EUR,-498.5,EUR,,-498.5,EUR,a
            """
        );

        Assert.Equal(["b pass", "a reject PRICE_OFF_TICK"], statement.Cells("id", "verdict", "codes"));
        Assert.Equal(3, statement.Summary.PassedOver.Sum(rows => rows.Rows));
    }

    [Theory]
    [InlineData("Limit Price,Avg Fill Price", "16812,16811.5", "pass")]
    [InlineData("Limit Price,Avg Fill Price", ",16811.5", "reject PRICE_OFF_TICK")]
    [InlineData("Order Type,Limit Price,Avg Fill Price", "Market,0,16811", "pass")]
    [InlineData("Order Type,Limit Price", "Limit,0", "reject PRICE_NOT_POSITIVE")]
    [InlineData("Limit Price,Fill Price", "16812,16811.5", "reject PRICE_OFF_TICK")]
    [InlineData("Limit Price,Fill Price,Filled Qty,Avg Fill Price", "16812,0,0,0", "pass")]
    [InlineData("Price,Status", "0,Canceled", "pass")]
    [InlineData("Expiry,Strike,Right,Side", "20240300,0.0,0,N", "pass")]
    [InlineData("Quantity", "-2", "pass")]
    [InlineData("Side,Quantity", "sell,-2", "pass")]
    [InlineData("Side,Quantity", "buy,-2", "reject QUANTITY_INVALID")]
    [InlineData("Trade Type,Quantity", "Long,-2", "reject QUANTITY_INVALID")]
    [InlineData("Exchange,Expiry,Price", "SIM,2024-03,16811.5", "reject PRICE_OFF_TICK")]
    public void The_usual_headers_of_fills_are_known(string headers, string cells, string expected) =>
        Assert.Equal([expected], new Checked($"time,product,{headers}\n2024-01-09 10:00,FDAX,{cells}").Verdicts);

    [Theory]
    [InlineData("Total,,2", "totals")]
    [InlineData("Downloaded from a data vendor", "lines of text")]
    public void A_footer_below_a_list_is_counted_and_gets_no_verdict(string footer, string reason)
    {
        var list = new Checked($"time,product,quantity\n2024-01-09,FDAX,2\n{footer}");

        Assert.Equal(["pass"], list.Verdicts);
        Assert.Equal([new NamedCount(reason, 1)], list.Summary.PassedOver);
    }

    // MSTF takes orders from 07:30, and trades from 08:56.
    [Theory]
    [InlineData("order", "pass")]
    [InlineData("", "pass")]
    [InlineData("Trade", "reject MARKET_CLOSED")]
    [InlineData("rumour", "error ROW_UNREADABLE")]
    public void A_trade_is_held_to_the_hours_in_which_trades_happen(string kind, string expected) =>
        Assert.Equal([expected], new Checked($"time,product,kind\n2019-12-02 08:00,MSTF,{kind}").Verdicts);

    [CorpusFact]
    public void Each_look_alike_has_its_one_finding()
    {
        (string File, string? Product, int Line)[] cases =
        [
            ("ib-flex.xml", null, 8),
            ("degiro.csv", null, 3),
            ("fix-fills.log", null, 3),
            ("sierra-fdax.txt", "FDAX", 4),
            ("daily-fgbl.csv", "FGBL", 3),
        ];
        foreach (var (file, product, line) in cases)
        {
            var reading = new ReadOptions { Set = product is null ? [] : [$"product={product}"] };
            var check = new FileCheck(Rulebook.Bundled, new CheckOptions { Reading = reading, OnlyProblems = true });

            var problem = Assert.Single(check.Verdicts(Corpus.PathOf($"cases/orders/{file}")));

            Assert.EndsWith($"{file}:{line}: reject PRICE_OFF_TICK", problem.ToString(), StringComparison.Ordinal);
        }
    }

    private static string Flex(string attributes) =>
        $"<FlexQueryResponse>\n<Trades>\n<Trade assetCategory='FUT' {attributes}/>\n</Trades>\n</FlexQueryResponse>";
}
