using static Tickbook.Tables.Tests.Workbook;

namespace Tickbook.Orders.Tests;

/// <summary>The same three orders, as different programs export them.</summary>
public sealed class OrderFormsTests
{
    // ASML's tick is 0.05 from 5, the DAX options' is 1 from 250, and MSTF's March contract ends at 14:30 in Frankfurt.
    private static readonly string[] Expected =
    [
        "A ASM reject PRICE_OFF_TICK 5.00 5.05",
        "B ODAX reject PRICE_OFF_TICK 1250 1251",
        "C MSTF reject CONTRACT_EXPIRED",
    ];

    [Theory]
    [InlineData(
        """
            id,time,product,expiry,strike,put_call,side,price,quantity
            A,2019-05-20 10:00:00,ASM,2019-06,28,C,buy,5.03,10
            B,2019-07-22 10:00:00,ODAX,2019-09,12000,P,sell,1250.5,1000
            C,2020-03-20 14:30:00,MSTF,2020-03,,,buy,150,1
            """
    )]
    [InlineData(
        """
            Aufträge;;;
            Stand: 21.03.2020

            Auftragsnummer;Datum;Uhrzeit;Produkt;Verfall;Basispreis;Call/Put;Kauf/Verkauf;Preis (EUR);Menge
            A;20.05.2019;10:00;asm;Jun 19;28,00;Call;Kauf;5,03;10
            B;22.07.2019;10:00;odax;Sep 19;12.000;Put;Verkauf;1.250,5;1.000
            C;20.03.2020;14:30;mstf;Mrz 20;0;;Kauf;150;1
            """
    )]
    [InlineData(
        """
            Order ID,Timestamp,Symbol,Maturity,Strike Price,Put/Call,Buy/Sell,Limit Price,Qty,Trader
            A,5/20/2019 10:00 AM,ASM,JUN19,28,c,B,5.03,10,x
            B,7/22/2019 10:00 AM,ODAX,Sep-19,"12,000",p,S,"1,250.50","1,000",x
            C,3/20/2020 2:30 PM,MSTF,MAR20,,,B,150,1,x
            """
    )]
    [InlineData(
        """
            ,id,time,product,expiry,strike,put_call,side,price,quantity
            0,A,2019-05-20 08:00:00+00:00,ASM,201906.0,28.0,C,BUY,5.029999999999999,10.0
            1,B,2019-07-22 04:00:00-04:00,ODAX,201909.0,1.2e4,P,SELL,1250.5,1000.0
            2,C,2020-03-20 13:30:00+00:00,MSTF,202003.0,,,BUY,150.00000000000003,1.0
            """
    )]
    [InlineData(
        """
            id | time_utc            | product | expiry  | strike | price
            A  | 2019-05-20 08:00:00 | ASM     | 2019-06 | 28     | 5.03
            B  | 2019-07-22 08:00:00 | ODAX    | 2019-09 | 12000  | 1250.5
            C  | 2020-03-20 13:30:00 | MSTF    | 2020-03 | NULL   | 150
            """
    )]
    [InlineData(
        """
            {"id":"A","time":"2019-05-20T10:00:00","product":"ASM","price":5.03,"note":{"price":1}}
            {"price":"1250.5","product":"ODAX","time":1563782400000,"id":"B","strike":null}
            {"id":"C","time":"2020-03-20T13:30:00Z","product":"MSTF","expiry":202003,"price":150}
            """
    )]
    [InlineData(
        """
            20190520-07:59:00.000 : 8=FIX.4.4|9=60|35=A|49=X|56=Y|10=001|
            20190520-08:00:00.000 : 8=FIX.4.4|9=60|35=D|11=A|55=ASM|200=201906|201=1|202=28|54=1|44=5.03|38=10|60=20190520-08:00:00|10=001|
            20190520-08:00:00.001 : 8=FIX.4.4|9=60|35=8|11=A|55=ASM|44=5.03|58=FIX. it|10=001|
            session restarted
            2019-07-22 08:00:00,000 INFO out: 8=FIX.4.4|9=60|35=G|41=Z|11=B|55=ODAX|54=2|44=1250.5|38=1000|58=a|b|10=001|
            8=FIX.4.2|35=0|10=001|8=FIX.4.2|35=D|52=20200320-13:30:00|11=C|55=MSTF|200=202003|40=1|44=0|38=1|10=001|
            """
    )]
    public void Every_form_of_text_gives_the_verdicts_of_the_clean_file(string text)
    {
        Assert.Equal(Expected, Results(Saved.Utf8(text)));
        Assert.Equal(Expected, Results(Saved.As("gzip of utf-16", text)));
    }

    [Fact]
    public void A_FIX_log_may_have_the_real_separator()
    {
        var log = "8=FIX.4.4|35=D|11=A|55=ASM|44=5.03|60=20190520-08:00:00|10=001|".Replace('|', '\u0001');

        Assert.Equal(Expected[..1], Results(Saved.Utf8(log)));
    }

    [Fact]
    public void A_workbook_gives_them_from_typed_cells_and_from_text()
    {
        var month = new Formatted(new DateTime(2020, 3, 1).ToOADate(), 17);
        var workbook = Of(
            [
                ["Read me"],
            ],
            [
                ["Order ID", "Timestamp", "Symbol", "Maturity", "Price", "Qty"],
                ["A", new DateTime(2019, 5, 20, 10, 0, 0), "ASM", 201906, 5.03, 10],
                ["B", "22.07.2019", "ODAX", new DateTime(2019, 9, 20), "1.250,5", 1000],
                ["C", new DateTime(2020, 3, 20, 14, 30, 0), "MSTF", month, 150.0, 1],
            ]
        );

        Assert.Equal(Expected, Results(workbook));
    }

    private static string[] Results(byte[] file) =>
        new Checked(file).Cells("id", "product", "verdict", "codes", "price_below", "price_above");
}
