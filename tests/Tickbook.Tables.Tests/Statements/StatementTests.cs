using static Tickbook.Tables.Tests.Shown;

namespace Tickbook.Tables.Tests;

public sealed class StatementTests
{
    private const string Activity = """
        Statement,Header,Field Name,Field Value
        Statement,Data,Title,Activity Statement
        Open Positions,Header,DataDiscriminator,Asset Category,Symbol,Quantity,Cost Price
        Open Positions,Data,Summary,Futures,FESXH4,1,4491.2
        Trades,Header,DataDiscriminator,Asset Category,Symbol,Date/Time,Quantity,T. Price,
        Trades,Data,Order,Futures,FESXH4,"2024-01-09, 03:35:12",-2,4491.5,
        Trades,Data,Trade,Futures,FESXH4,"2024-01-09, 03:35:12",-1,4491,
        Trades,Data,Trade,Futures,FESXH4,"2024-01-09, 03:35:13",-1,4492,
        Trades,Data,ClosedLot,Futures,FESXH4,2024-01-02,2,4400.1,
        Trades,SubTotal,,Futures,FESXH4,,-2,,
        Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price
        Trades,Data,Order,Options,EUR,ODAX,"2024-01-10, 04:15:30",3,88.3
        Trades,Data,Order,Options,EUR,OESX,"2024-01-10, 04:15:31",1,21.7
        Trades,Data,Order,Options,EUR,OESX
        Trades,Total,,Options,,,,,
        """;

    [Theory]
    [InlineData(",")]
    [InlineData(";")]
    public void An_activity_statement_gives_its_executions_and_counts_the_rest(string delimiter) =>
        Assert.Equal(
            [
                "7:FESXH4/4491",
                "8:FESXH4/4492",
                "12:ODAX/88.3",
                "13:OESX/21.7",
                "14:the row has 6 cells, but its header has 9",
                "2 rows of other sections from 2",
                "1 orders whose executions are listed from 6",
                "1 closed lots from 9",
                "2 totals from 10",
            ],
            Columns(Activity.Replace(",", delimiter, StringComparison.Ordinal), Abc, "Symbol", "T. Price")
        );

    [Fact]
    public void An_activity_statement_in_another_language_has_its_columns_placed()
    {
        var traits = TraitsOf(
            """
            Transaktionen,Header,DataDiscriminator,Vermögenswertkategorie,Währung,Symbol,Datum/Zeit,Börse,Menge,T.-Kurs
            Transaktionen,Data,Order,Futures,EUR,FESXH4,"2024-01-09, 03:35:12",EUREX,-2,4491
            """
        );

        Assert.Equal((true, "America/New_York"), (traits.HoldsTrades, traits.Zone));
        Assert.Equal("product=3 time=4 exchange=5 quantity=6 price=7", Places(traits));
    }

    [Theory]
    [InlineData(
        "<Order symbol='A' tradePrice='1.5'/>\n<Trade symbol='A' tradePrice='1'/>\n<Trade symbol='A' tradePrice='2'/>",
        "2:A/1 3:A/2"
    )]
    [InlineData("<Trade symbol='A' tradePrice='1'/>\n<Order symbol='A' tradePrice='1'/>", "1:A/1")]
    [InlineData("<Order symbol='A' tradePrice='1'/>\n<Order symbol='B' tradePrice='2'/>", "1:A/1 2:B/2")]
    [InlineData(
        "<Trade symbol='A' tradePrice='1' levelOfDetail='CLOSED_LOT'/>\n<TradeConfirm symbol='B' tradePrice='2'/>",
        "2:B/2"
    )]
    [InlineData("<SymbolSummary symbol='A' tradePrice='1'/><Lot symbol='A' tradePrice='1'/><OpenPosition symbol='A'/>", "")]
    public void A_Flex_statement_gives_each_trade_once(string elements, string expected)
    {
        var xml = $"<FlexQueryResponse><FlexStatement><Trades>{elements}</Trades></FlexStatement></FlexQueryResponse>";
        var rows = Columns(xml, Abc, "symbol", "tradePrice").Where(line => line.Contains(':', StringComparison.Ordinal));

        Assert.Equal(expected, string.Join(' ', rows));
        Assert.True(TraitsOf(xml).HoldsTrades);
    }

    [Theory]
    [InlineData(
        "BOF,U1,Query\nHEADER,POST,Symbol,MarkPrice\nDATA,POST,B,9\nHEADER,TRNT,Symbol,TradePrice\nDATA,TRNT,A,1\nEOF,U1"
    )]
    [InlineData("BOS,POST,Positions\nSymbol,MarkPrice\nBOS,TRNT,Trades\nSymbol,TradePrice\nA,1\nEOS,TRNT,1")]
    [InlineData("ClientAccountID,Symbol,MarkPrice\nU1,B,9\n\nClientAccountID,Symbol,TradePrice\nU1,A,1")]
    public void A_Flex_statement_may_be_CSV_with_or_without_section_codes(string csv) =>
        Assert.Equal(
            "5:A/1",
            Columns(csv, Abc, "Symbol", "TradePrice").Single(line => line.Contains(':', StringComparison.Ordinal))
        );

    [Fact]
    public void The_reply_to_a_failed_Flex_request_is_refused_with_its_message() =>
        AssertRefused(
            "t: is Interactive Brokers' reply, not a statement: Token has expired.",
            "<FlexStatementResponse><Status>Fail</Status><ErrorMessage>Token has expired.</ErrorMessage></FlexStatementResponse>"
        );

    [Theory]
    [InlineData(
        "Datum,Tijd,Product,ISIN,Beurs,Uitvoeringsplaats,Aantal,Koers,,Lokale waarde,,Waarde,,Order ID",
        "quantity=6 price=7 id=13"
    )]
    [InlineData("Date,Heure,Produit,Code ISIN,Place,Quantité,Cours,,Montant,,Frais,,ID Ordre,", "quantity=5 price=6 id=12")]
    [InlineData("Datum,Uhrzeit,Produkt,ISIN,Börse,Anzahl,,Kurs,,Wert,,Gesamt,Order-ID", "quantity=5 price=7 id=12")]
    public void DEGIROs_transactions_are_known_by_their_layout_in_any_language(string header, string places)
    {
        var traits = TraitsOf(header);

        Assert.True(traits is { HoldsTrades: true, DayFirst: true });
        Assert.Equal($"date=0 time=1 product=2 exchange=4 {places}", Places(traits));
    }

    [Theory]
    [InlineData("Date,Time,Value date,Product,ISIN,Description,FX,Change,,Balance,,Order Id")]
    [InlineData("id,Header,price\n1,Data,2")]
    public void Other_tables_have_no_traits(string text) => Assert.Same(TableTraits.None, TraitsOf(text));

    private static string Places(TableTraits traits) =>
        string.Join(' ', traits.Places.OrderBy(place => place.Value).Select(place => $"{place.Key}={place.Value}"));

    private static TableTraits TraitsOf(string text)
    {
        using var table = Table.Open(Saved.Piped(Saved.Utf8(text)), "t");
        return table.Traits;
    }
}
