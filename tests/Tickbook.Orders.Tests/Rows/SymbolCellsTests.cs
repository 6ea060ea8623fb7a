namespace Tickbook.Orders.Tests;

public sealed class SymbolCellsTests
{
    [Theory]
    [InlineData("FESXH0", "2020-03-02", "3300", "FESX pass")]
    [InlineData("FESXH0", "2020-03-23", "3300", "FESX reject CONTRACT_EXPIRED")]
    [InlineData("FDAX 03-20", "2020-03-02", "11800.25", "FDAX reject PRICE_OFF_TICK")]
    [InlineData("ODAX C15800.00 15OCT21", "2021-09-15", "148.5", "ODAX pass")]
    [InlineData("C ODAX 20211015 15801", "2021-09-15", "148.5", "ODAX warn STRIKE_OFF_GRID")]
    [InlineData("FESX MAR20/JUN20", "2020-03-02", "-12", "FESX pass")]
    [InlineData("ESH0", "2020-03-02", "3000", "ESH0 unknown PRODUCT_UNKNOWN")]
    public void A_symbol_names_the_product_and_the_series(string symbol, string day, string price, string expected) =>
        Assert.Equal([expected], new Checked($"symbol,time,price\n{symbol},{day},{price}").Cells("product", "verdict", "codes"));

    [Theory]
    [InlineData("2024-03,,", "FESX")]
    [InlineData("2024-03,4500,C", "OESX")]
    [InlineData(",,", "ESTX50")]
    public void A_vendors_root_is_a_product_in_a_row_that_names_a_contract(string series, string product) =>
        Assert.Equal([product], new Checked($"symbol,time,expiry,strike,right\nESTX50,2024-01-08,{series}").Cells("product"));

    [Fact]
    public void A_year_of_one_digit_follows_each_rows_own_day() =>
        Assert.Equal(["pass", "pass"], new Checked("symbol,time\nFESXH6,2016-03-01\nFESXH6,2026-03-02").Verdicts);

    [Theory]
    [InlineData("expiry", "2021-11", "The symbol 'ODAX C15800.00 15OCT21' names the expiry 2021-10-15, but expiry is '2021-11'.")]
    [InlineData("strike", "15900", "The symbol 'ODAX C15800.00 15OCT21' names the strike 15800, but strike is '15900'.")]
    [InlineData("put_call", "Put", "The symbol 'ODAX C15800.00 15OCT21' names a call, but put_call is 'Put'.")]
    [InlineData("product", "OESX", "The symbol 'ODAX C15800.00 15OCT21' names the product ODAX, but product is 'OESX'.")]
    public void A_symbol_that_disagrees_with_another_column_is_an_error_that_names_both(
        string column,
        string cell,
        string message
    ) =>
        Assert.Equal(
            [$"error {message}"],
            new Checked($"symbol,time,{column}\nODAX C15800.00 15OCT21,2021-09-15,{cell}").Cells("verdict", "message")
        );

    [Theory]
    [InlineData("expiry", "2020-03-20")]
    [InlineData("expiry", "202003")]
    [InlineData("strike", "0")]
    [InlineData("product", "FESX")]
    [InlineData("product", "Euro Stoxx 50")]
    public void A_column_that_says_the_same_or_nothing_is_no_fault(string column, string cell) =>
        Assert.Equal(
            ["FESX reject CONTRACT_EXPIRED"],
            new Checked($"symbol,time,{column}\nFESXH0,2020-03-23,{cell}").Cells("product", "verdict", "codes")
        );

    [Theory]
    [InlineData("2020-03/2020-06", "-12", "pass")]
    [InlineData("MAR20/JUN20", "0", "pass")]
    [InlineData("2020-03", "-12", "reject PRICE_NOT_POSITIVE")]
    [InlineData("2019-12/2020-03", "12", "reject CONTRACT_EXPIRED")]
    public void A_calendar_spread_has_two_months_and_any_sign(string expiry, string price, string expected) =>
        Assert.Equal([expected], new Checked($"time,product,expiry,price\n2020-03-02,FESX,{expiry},{price}").Verdicts);
}
