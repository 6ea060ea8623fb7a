using System.Globalization;

namespace Tickbook.Tables.Tests;

public sealed class NumberTextTests
{
    [Theory]
    [InlineData("5.03", "5.03")]
    [InlineData("5,03", "5.03")]
    [InlineData("0,045", "0.045")]
    [InlineData("1234.567", "1234.567")]
    [InlineData("1,234.5", "1234.5")]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("12\u00a0000,5", "12000.5")]
    [InlineData("12'000.50", "12000.50")]
    [InlineData("+.5", "0.5")]
    [InlineData("\u22125", "-5")]
    [InlineData("(2)", "-2")]
    [InlineData("14,25-", "-14.25")]
    [InlineData("(-2)", "Unreadable")]
    [InlineData("5E-05", "0.00005")]
    [InlineData("1,25e+3", "1250")]
    [InlineData("1.234", "Ambiguous")]
    [InlineData("12,000", "Ambiguous")]
    [InlineData("1e400", "TooLarge")]
    [InlineData("99999999999999999999999999999999", "TooLarge")]
    [InlineData("1,23,4", "Unreadable")]
    [InlineData("1.234.5", "Unreadable")]
    [InlineData("5 03", "Unreadable")]
    [InlineData("5.03 EUR", "Unreadable")]
    [InlineData("0x10", "Unreadable")]
    [InlineData("1e", "Unreadable")]
    [InlineData(".", "Unreadable")]
    [InlineData("-", "Unreadable")]
    [InlineData("NaN", "Unreadable")]
    public void A_number_is_read_only_if_it_can_be_read_in_one_way(string text, string expected) =>
        Assert.Equal(expected, Read(text, DecimalMark.Unsettled));

    [Theory]
    [InlineData("1.234", "1.234", "1234")]
    [InlineData("1,234", "1234", "1.234")]
    [InlineData("5.03", "5.03", "Unreadable")]
    public void A_settled_mark_decides(string text, string withPoint, string withComma) =>
        Assert.Equal((withPoint, withComma), (Read(text, DecimalMark.Point), Read(text, DecimalMark.Comma)));

    private static string Read(string text, DecimalMark mark) =>
        NumberText.Parse(Saved.Utf8(text), mark, out var value) is not Reading.Read and var other
            ? other.ToString()
            : value.ToString(CultureInfo.InvariantCulture);
}
