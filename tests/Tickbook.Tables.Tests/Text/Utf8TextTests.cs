using System.Text;

namespace Tickbook.Tables.Tests;

public sealed class Utf8TextTests
{
    [Theory]
    [InlineData(932, "Shift-JIS", "注文番号")]
    [InlineData(932, "Shift-JIS", "買")]
    [InlineData(932, "Shift-JIS", "ポジション表")]
    [InlineData(932, "Shift-JIS", "DAX先物の注文")]
    [InlineData(932, "Shift-JIS", "山田太郎")]
    [InlineData(932, "Shift-JIS", "ﾃｽﾄ注文")]
    [InlineData(936, "GBK", "订单编号")]
    [InlineData(936, "GBK", "买")]
    [InlineData(936, "GBK", "德国DAX指数期货")]
    [InlineData(1252, "Windows-1252", "Größe")]
    [InlineData(1252, "Windows-1252", "it’s “late” – 5 €")]
    [InlineData(1252, "Windows-1252", "ÄÖl Operação")]
    [InlineData(1252, "Windows-1252", "“A”")]
    public void Text_that_is_not_UTF8_is_decoded_and_its_encoding_named(int codePage, string name, string word)
    {
        var (cells, notes) = Read(codePage, $"a|b\n{word}|1\n");

        Assert.Equal([word], cells);
        Assert.Equal([$"The text is not UTF-8, and was read as {name}."], notes);
    }

    [Theory]
    [InlineData(932, "注文ポ")]
    [InlineData(936, "订单号")]
    [InlineData(1252, "Müller")]
    [InlineData(65001, "Müller 注文 😀")]
    public void The_first_such_text_may_stand_far_down_and_characters_may_lie_across_reads(int codePage, string word)
    {
        string[] words = [.. Enumerable.Repeat("ascii", 40_000), .. Enumerable.Repeat(word, 40_000)];

        Assert.Equal(words, Read(codePage, $"a|b\n{string.Join("|1\n", words)}|1").Cells);
    }

    [Fact]
    public void A_file_may_be_pieced_together_from_UTF8_and_Windows_1252() =>
        Assert.Equal(
            "a/b 2:Müller/1 3:Möller/2",
            Shown.Read([.. Saved.Utf8("a,b\nMüller,1\n"), .. Saved.As("windows-1252", "Möller,2")])
        );

    [Fact]
    public void Another_encoding_is_not_garbled_in_silence() =>
        Assert.Contains("may be garbled", Read(1251, "a|b\nпокупка фьючерса|1").Notes.Single(), StringComparison.Ordinal);

    [Fact]
    public void UTF8_needs_no_note() => Assert.Empty(Read(65001, "a|b\n注文|1").Notes);

    private static (string[] Cells, IReadOnlyList<string> Notes) Read(int codePage, string text)
    {
        var bytes = (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8).GetBytes(text);
        using var table = Table.Open(Saved.Piped(bytes), "t", Shown.Abc);
        return ([.. table.Rows().Select(row => row.Fault ?? row.Cells[0])], table.Notes);
    }
}
