using System.Text;

namespace Tickbook.Tables.Tests;

public sealed class CsvWriterTests
{
    [Theory]
    [InlineData("A-1007", "A-1007")]
    [InlineData("Müller", "Müller")]
    [InlineData("a,b", "\"a,b\"")]
    [InlineData("say \"no\"", "\"say \"\"no\"\"\"")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("  =1+1", "'  =1+1")]
    [InlineData("+49", "'+49")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-5.03", "-5.03")]
    [InlineData("\t=1", @"\t=1")]
    [InlineData("two\r\nlines", @"two\r\nlines")]
    [InlineData("\u001b[31mred", @"\u001b[31mred")]
    [InlineData("a\u202eb", @"a\u202eb")]
    public void A_cell_stays_text_in_a_spreadsheet_and_on_a_terminal(string text, string expected)
    {
        using var output = new MemoryStream();
        var csv = new CsvWriter(output);

        csv.Text(text).Text(Encoding.UTF8.GetBytes(text)).EndRow();
        csv.Flush();

        Assert.Equal($"{expected},{expected}\n", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void Numbers_keep_their_sign_and_scale_and_a_missing_one_is_empty()
    {
        using var output = new MemoryStream();
        var csv = new CsvWriter(output);

        csv.Number((decimal?)null).Number(-5.00m).Number(long.MinValue).EndRow();
        csv.Flush();

        Assert.Equal(",-5.00,-9223372036854775808\n", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Theory]
    [InlineData("abcde", "abcde")]
    [InlineData("abcdef", "abcd…")]
    [InlineData("abc😀d", "abc…")]
    public void Long_text_is_cut_between_characters(string text, string expected) =>
        Assert.Equal(expected, SafeText.Shorten(text, 5));
}
