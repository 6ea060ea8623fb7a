namespace Tickbook.Orders.Tests;

public sealed class OrderReaderTests
{
    [Theory]
    [InlineData("price", "5,03", "The row has 4 cells, but the header has 3.")]
    [InlineData("price", "abc", "Price 'abc' is not a number.")]
    [InlineData("price", "NaN", "Price 'NaN' is not a number.")]
    [InlineData("price", "#N/A", "Price '#N/A' is not a number.")]
    [InlineData("price", "10000000000", "Price '10000000000' is too large.")]
    [InlineData("price", "9999999999.999999999", "Price '9999999999.999999999' is too large.")]
    [InlineData("quantity", "9223372036854775808", "Quantity '9223372036854775808' is too large.")]
    [InlineData("version", "-1", "Version '-1' is not a version: 0, 1, 2 and so on.")]
    [InlineData("side", "hold", "Side 'hold' is neither buy nor sell.")]
    [InlineData("put_call", "X", "Put_call 'X' is neither C nor P.")]
    [InlineData("channel", "dark", "Channel 'dark' is not book, tes or enlight.")]
    [InlineData("expiry", "soon", "Expiry 'soon' is not a month or a date, such as 2020-03.")]
    public void An_unreadable_cell_makes_an_error_row_and_the_run_goes_on(string column, string cell, string message) =>
        Assert.Equal(
            [$"2 error {message}", "3 pass"],
            new Checked($"time,product,{column}\n2019-05-20,ASM,{cell}\n2019-05-20,ASM,").Cells("line", "verdict", "message")
        );

    [Theory]
    [InlineData(",ASM", "The time is empty.")]
    [InlineData("2019-05-20,", "The product is empty.")]
    [InlineData("10:00,ASM", "Time '10:00' has no date (see --set date=DAY).")]
    [InlineData(
        "2019-03-31 02:30:00,ASM",
        "Time '2019-03-31 02:30:00' does not exist in Frankfurt, as summer time skips that hour."
    )]
    public void A_row_needs_a_product_and_a_time_that_exists(string row, string message) =>
        Assert.Equal([$"error {message}"], new Checked($"time,product\n{row}").Cells("verdict", "message"));

    [Theory]
    [InlineData("0", "reject QUANTITY_INVALID")]
    [InlineData("-1.5", "reject QUANTITY_INVALID")]
    [InlineData("1.5", "reject QUANTITY_INVALID")]
    [InlineData("100.0", "pass")]
    [InlineData("99999999999", "warn QUANTITY_INVALID")]
    public void A_quantity_that_is_a_number_is_left_to_the_rules(string quantity, string expected) =>
        Assert.Equal([expected], new Checked($"time,product,quantity\n2019-05-20,ASM,{quantity}").Verdicts);

    [Theory]
    [InlineData("15", "161.7", "pass")]
    [InlineData("10%", "161.7", "pass")]
    [InlineData("10 %", "161.71", "reject PRICE_OUTSIDE_ENTRY_INTERVAL")]
    public void A_block_trade_brings_its_entry_interval(string margin, string price, string expected) =>
        Assert.Equal(
            [expected],
            new Checked(
                $"time,product,channel,settlement,high,margin,price\n2019-12-02,MSTF,TES,150,154,{margin},{price}"
            ).Verdicts
        );

    [Theory]
    [InlineData("2019-03-31T00:59:59Z", "2019-03-31 01:59:59", "2019-03-31T01:59:59.0000000+01:00")]
    [InlineData("2019-03-31T01:00:00Z", "2019-03-31 03:00:00", "2019-03-31T03:00:00.0000000+02:00")]
    [InlineData("2019-10-27T02:30:00.25+01:00", "2019-10-27 02:30:00", "2019-10-27T02:30:00.2500000+01:00")]
    [InlineData("2019-07-01 22:30Z", "2019-07-02 00:30:00", "2019-07-02T00:30:00.0000000+02:00")]
    [InlineData("2019-12-02 09:00:00", "2019-12-02 09:00:00", "2019-12-02T09:00:00.0000000+01:00")]
    public void Times_are_put_on_Frankfurts_clock(string time, string local, string instant)
    {
        using var input = OrderInput.Open(
            new MemoryStream(Saved.Utf8($"time,product\n{time},ASM")),
            "t",
            new(),
            Rulebook.Bundled
        );
        var file = input.Tables().First();
        var row = new OrderReader(file, Rulebook.Bundled);
        row.Start(file.Table.LookAhead().First());

        Assert.True(row.MoveNext());
        Assert.Equal($"{local} {instant}", $"{row.Order.Terms.Day:O} {row.Order.Terms.Time:HH:mm:ss} {row.Instant:O}");
    }

    [Theory]
    [InlineData("2019-05-20,ASM,5.050000000001\n2019-05-20,ASM,4.99999999999", "'5.050000000001', were rounded away")]
    [InlineData("2019-05-20,ASM\n2019-05-20,ASM", "fewer cells than the header")]
    [InlineData("2019-05-20,ASM,NULL\n2019-05-20,ASM,NA", "'NULL' were read as empty")]
    [InlineData("43605,ASM,5\n43605,ASM,5", "'43605' were read as a spreadsheet's day count")]
    [InlineData("time,product,price\n2019-05-20,ASM,5\n2019-05-20,ASM,5", "Repeats of the header were skipped")]
    public void A_liberty_is_said_once(string rows, string note)
    {
        var file = new Checked($"time,product,price\n{rows}");

        Assert.Equal(["pass", "pass"], file.Verdicts);
        Assert.Contains(note, Assert.Single(file.Summary.Notes), StringComparison.Ordinal);
        Assert.EndsWith("(first at t:2).", file.Notes, StringComparison.Ordinal);
    }

    [Fact]
    public void A_key_that_JSON_Lines_bring_late_is_read_or_refused_but_never_ignored()
    {
        var early = string.Concat(Enumerable.Repeat("""{"time":"2019-05-20","product":"ASM"}""" + "\n", 9000));
        var late = """
            {"time":"2019-05-20","product":"ASM","price":5.03}
            {"time":"2019-05-20","product":"ASM","Preis":5.03}
            """;

        Assert.Equal(["reject PRICE_OFF_TICK", "error ROW_UNREADABLE"], new Checked(early + late).Verdicts[^2..]);
    }
}
