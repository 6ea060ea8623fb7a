using Tickbook.Tables;

namespace Tickbook.Orders.Tests;

public sealed class ConventionsTests
{
    // 4 May 2019 was a Saturday, and 5 April a Friday.
    [Theory]
    [InlineData("20/05/2019", "reject MARKET_CLOSED")]
    [InlineData("05/20/2019", "pass")]
    public void A_later_row_settles_the_order_of_day_and_month(string telling, string expected)
    {
        var between = string.Concat(Enumerable.Repeat("04/05/2019,ASM\n", 40_000));

        Assert.Equal(expected, new Checked($"time,product\n{between}{telling},ASM").Verdicts[0]);
    }

    // As a price, 5.030 is off ASML's tick and 5030 is on it.
    [Theory]
    [InlineData("1,5", "pass")]
    [InlineData("1.5", "reject PRICE_OFF_TICK")]
    public void A_later_row_settles_the_decimal_mark(string telling, string expected) =>
        Assert.Equal(
            [expected, "pass"],
            new Checked($"time;product;price\n2019-05-20;ASM;5.030\n2019-05-20;ASM;{telling}").Verdicts
        );

    [Theory]
    [InlineData("time,product\n03/04/2019,ASM", "t:2: time '03/04/2019'", "--date-order")]
    [InlineData("time,product\n13/04/2019,ASM\n04/13/2019,ASM\n03/04/2019,ASM", "t:4: time '03/04/2019'", "--date-order")]
    [InlineData("time,product,expiry\n2019-01-02,ASM,03/04/2019", "t:2: expiry '03/04/2019'", "--date-order")]
    [InlineData("time;product;price\n2019-05-20;ASM;5.030", "t:2: price '5.030'", "--decimal")]
    [InlineData("time\tproduct\tprice\n20.05.2019\tASM\t5.030", "t:2: price '5.030'", "--decimal")]
    [InlineData("time,product,price\n2019-05-20,ASM,\"5,030\"", "t:2: price '5,030'", "--decimal")]
    public void What_no_row_settles_stops_the_run_with_the_value_and_the_flag(string text, string place, string flag)
    {
        var message = Assert.Throws<InputException>(() => new Checked(text)).Message;

        Assert.StartsWith(place, message, StringComparison.Ordinal);
        Assert.Contains(flag, message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_flags_settle_it()
    {
        const string Text = "time;product;price\n04/05/2019;ASM;5.030";

        Assert.Equal(["pass"], new Checked(Text, new() { DayFirst = false, DecimalComma = true }).Verdicts);
        Assert.Equal(
            ["reject PRICE_OFF_TICK MARKET_CLOSED"],
            new Checked(Text, new() { DayFirst = true, DecimalComma = false }).Verdicts
        );
    }

    [Fact]
    public void Between_commas_a_point_is_a_decimal_mark() =>
        Assert.Equal(["reject PRICE_OFF_TICK"], new Checked("time,product,price\n2019-05-20,ASM,5.030").Verdicts);

    [Theory]
    [InlineData("20/05/2019;ASM;5.05", "Price '5.05' does not fit the file's decimal commas (see --decimal).")]
    [InlineData("05/20/2019;ASM;5,05", "Time '05/20/2019' does not fit the file's order of day and month (see --date-order).")]
    public void A_row_against_the_files_convention_is_an_error(string stray, string message)
    {
        var others = string.Concat(Enumerable.Repeat("20/05/2019;ASM;5,05\n", 4));

        Assert.Equal(message, new Checked($"time;product;price\n{others}{stray}").Cells("message")[^1]);
    }
}
