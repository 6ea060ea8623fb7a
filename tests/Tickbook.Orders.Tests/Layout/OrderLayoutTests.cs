namespace Tickbook.Orders.Tests;

public sealed class OrderLayoutTests
{
    private const string TradeHeader =
        "ISIN,MarketSegment,SecurityType,MaturityDate,StrikePrice,PutOrCall,ContractGenerationNumber,"
        + "Date,Time,StartPrice,MaxPrice,MinPrice,EndPrice,NumberOfContracts";

    [Fact]
    public void The_summary_says_which_header_was_taken_and_which_was_ignored()
    {
        var notes = new Checked("Symbol,product,Timestamp,Trader\nx,ASM,2019-05-20,y").Notes;

        Assert.Contains(
            "Columns: time = Timestamp, product, contract_symbol = Symbol.\nIgnored: Trader.\nThere is no price column",
            notes,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Columns_can_be_named_and_filled()
    {
        var options = new ReadOptions { Set = ["product=ASM", "date=2019-05-20"], Columns = ["price=My Px", "time=When"] };

        Assert.Equal(["reject PRICE_OFF_TICK"], new Checked("Title\nWhen,price,My Px\n10:00,5,5.03", options).Verdicts);
    }

    [Fact]
    public void A_value_that_is_set_replaces_a_column_only_if_that_is_left_out()
    {
        const string Text = "time,product,price\n2018-01-19,ASM,5.03";
        var kept = new Checked(Text, new() { Set = ["time=2018-01-22"] });

        Assert.Equal(["pass"], kept.Verdicts);
        Assert.Contains("--set time was not used", kept.Notes, StringComparison.Ordinal);
        Assert.Equal(
            ["reject PRICE_OFF_TICK"],
            new Checked(Text, new() { Set = ["time=2018-01-22"], Columns = ["time="] }).Verdicts
        );
    }

    [Theory]
    [InlineData("time,price", null, null, "t:1: there is no product column")]
    [InlineData("product,price", null, null, "t:1: there is no time column")]
    [InlineData("time,product,price,Price", null, null, "t:1: 'price' and 'Price' could both be price")]
    [InlineData("time,product", null, "price=Px", "t:1: --column price names 'Px', which is no header here")]
    [InlineData("time,product", "colour=red", null, "--set colour=red: there is no column 'colour'")]
    [InlineData("time,product", "channel", null, "--set channel: write it as COLUMN=VALUE")]
    [InlineData("time,product", "channel=dark", null, "--set channel: 'dark' is not book, tes or enlight")]
    public void A_layout_that_cannot_work_is_refused(string header, string? set, string? column, string expected)
    {
        var options = new ReadOptions { Set = set is null ? [] : [set], Columns = column is null ? [] : [column] };

        Assert.StartsWith(
            expected,
            Assert.Throws<InputException>(() => new Checked($"{header}\n2019-05-20,ASM", options)).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("X,ODAX,OPT,20190920,12000,Put,1,2019-07-26,08:00,30,30.5,29.5,30,0", "X pass")]
    [InlineData("X,ODAX,OPT,20190920,12000,Put,1,2019-07-26,08:00,30,30.5,29.9,30.1,5", "X reject PRICE_OFF_TICK 29.5")]
    [InlineData("X,ODAX,OPT,20190920,12001,Put,5,2019-07-26,08:00,30,30,30,30,5", "X warn STRIKE_OFF_GRID")]
    [InlineData("X,FDAX,MLEG,,,,,2019-07-26,08:00,-9.5,-9.5,-9.5,-9.5,1", "X pass")]
    [InlineData("X,MSTF,FUT,20200320,,,,2020-03-20,13:31,150,150,150,150,1", "X reject CONTRACT_EXPIRED")]
    public void A_public_trade_file_has_UTC_times_and_four_prices(string row, string expected) =>
        Assert.Equal([expected], new Checked($"{TradeHeader}\n{row}").Cells("id", "verdict", "codes", "price_below"));

    [Theory]
    [InlineData("FDAX", "FDAX.S.SEP19.DEC19", "pass", false)]
    [InlineData("FDAX", "FDAX.S.JUN19.SEP19", "reject CONTRACT_EXPIRED", false)]
    [InlineData("ODAX", "ODAX.O.190725.STG.000052", "pass", true)]
    public void A_public_trade_file_names_the_months_of_a_spread(string product, string legs, string verdict, bool lacksLegs)
    {
        var file = new Checked($"{TradeHeader},MLEG\nX,{product},MLEG,,,,,2019-07-26,08:00,-9.5,-9.5,-9.5,-9.5,1,{legs}");

        Assert.Equal([verdict], file.Verdicts);
        Assert.Equal(lacksLegs, file.Summary.Unchecked.Contains(new NamedCount("legs", 1)));
    }
}
