using static Tickbook.Tables.Tests.Shown;
using static Tickbook.Tables.Tests.Workbook;

namespace Tickbook.Tables.Tests;

public sealed class TableTests
{
    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-8 with a mark")]
    [InlineData("utf-16")]
    [InlineData("utf-16 without a mark")]
    [InlineData("utf-16 big-endian")]
    [InlineData("windows-1252")]
    [InlineData("crlf")]
    [InlineData("cr")]
    [InlineData("gzip")]
    [InlineData("gzip of utf-16")]
    [InlineData("gzip in two members")]
    [InlineData("zip")]
    [InlineData("zstd")]
    [InlineData("zstd in two frames")]
    public void Every_encoding_and_packing_gives_the_same_rows(string form) =>
        Assert.Equal("name/size 2:Müller €/1 3:Voilà/2", Read(Saved.As(form, "name,size\nMüller €,1\nVoilà,2\n")));

    [Theory]
    [InlineData("a;b\n1,5;2,5", "a/b 2:1,5/2,5")]
    [InlineData("a\tb\n1\t2", "a/b 2:1/2")]
    [InlineData("a|b\n1|2", "a/b 2:1/2")]
    [InlineData("sep=;\na,x;b\n1,2;3", "a,x/b 3:1,2/3")]
    [InlineData("Report, final\n\na;b;c\n1;2;3\n4;5;6", "a/b/c 4:1/2/3 5:4/5/6")]
    [InlineData("Report,,\n,,\na,b,c\n1,2,3", "a/b/c 4:1/2/3")]
    [InlineData("a,b\n\n1,2\n  \n,,,\n3,4\n\n", "a/b 3:1/2 6:3/4")]
    [InlineData(" a , \"b\" \n 1\u00a0, \"x, \"\"y\"\"\" ", "a/b 2:1/x, \"y\"")]
    [InlineData("a,b\n\"two\nlines\",1\n2,3", "a/b 2:two\nlines/1 4:2/3")]
    [InlineData("a,b\n5\" disk,1\n2,3", "a/b 2:5\" disk/1 3:2/3")]
    [InlineData(",a,b\n0,1,2", "/a/b 2:0/1/2")]
    [InlineData("a,b\n1,2\n3", "a/b 2:1/2 3:3/")]
    [InlineData("a,b", "a/b")]
    [InlineData("a,b,a\n1,2,3", "a/b/a 2:1/2/3")]
    [InlineData("<DATE>,<OPEN>\n1,2", "<DATE>/<OPEN> 2:1/2")]
    [InlineData("PAR1,b\n1,2", "PAR1/b 2:1/2")]
    [InlineData("{\"a\":1.5,\"b\":\"\\u00fc\"}\n\n{\"c\":[1],\"a\":null}", "a/b/c 1:1.5/ü/ 3://[1]")]
    [InlineData("# Export\n{\"a\":1}", "a 2:1")]
    [InlineData("[\n{\"a\":1},\n{\"a\":2}\n]", "a 2:1 3:2")]
    public void Layouts_are_recognised_and_rows_keep_their_line(string text, string expected) =>
        Assert.Equal(expected, Read(Saved.Utf8(text)));

    [Theory]
    [InlineData("a,b\n1,2,3\n4,5", "a/b 2:the row has 3 cells, but the header has 2 3:4/5")]
    [InlineData("a,b\n\"1,2\n4,5\n\"6\",7", "a/b 2:the quotes of cell 1 are not closed where the cell ends 3:4/5 4:6/7")]
    [InlineData("{\"a\":1}\n{\"a\":\n{\"a\":2}", "a 1:1 2:the line is not valid JSON 3:2")]
    [InlineData("{\"a\":1}{\"a\":2}", "a 1:the line is not valid JSON")]
    [InlineData("{\"a\":1,\"a\":2}", "a 1:the key 'a' stands twice")]
    public void A_faulty_row_says_why_and_spoils_no_other(string text, string expected) =>
        Assert.Equal(expected, Read(Saved.Utf8(text)));

    [Fact]
    public void Known_names_tell_the_header_from_rows_of_the_same_shape()
    {
        var shape = new TableShape(name => name is "a" or "b");

        Assert.Equal("a/b 4:1/2", Read(Saved.Utf8("Exported,today\nBy,me\na,b\n1,2"), shape));
        Assert.Equal(
            "a/b 2:1/2",
            Read(
                Of(
                    [
                        ["Notes", "none"],
                    ],
                    [
                        ["a", "b"],
                        [1, 2],
                    ]
                ),
                shape
            )
        );
    }

    [Theory]
    [InlineData("", "t: is empty")]
    [InlineData("\n \n", "t: is empty")]
    [InlineData("\u007fELF\u0002\u0001", "t: is not text")]
    [InlineData("PK\u0003\u0004 and no more", "t: is a damaged or cut-off archive")]
    public void What_is_no_table_is_refused_by_name(string text, string expected) => AssertRefused(expected, Saved.Utf8(text));

    [Theory]
    [InlineData("gzip")]
    [InlineData("zstd")]
    public void A_packed_file_that_was_cut_off_is_refused(string form) =>
        AssertRefused("t: is a damaged or cut-off archive", Saved.As(form, "a,b\n1,2\n3,4\n")[..^10]);

    [Fact]
    public void A_line_may_reach_the_limit_but_not_pass_it()
    {
        var longest = new string('x', TableLimits.LineBytes - 2) + ",1";

        Assert.EndsWith("x/1 3:2/3", Read(Saved.Utf8($"a,b\n{longest}\r\n2,3")), StringComparison.Ordinal);
        AssertRefused("t:2: the line is longer than the limit of 1 MiB", Saved.Utf8($"a,b\nx{longest}\n2,3"));
    }

    [Fact]
    public void Too_many_columns_are_refused() =>
        AssertRefused(
            "t:1: the header has more columns than the limit",
            Saved.Utf8(string.Join(',', Enumerable.Range(0, 16_385)))
        );

    [Theory]
    [InlineData(100, "a/b 102:1/2")]
    [InlineData(120, "t:121: this seems to be the header, but it is past the limit of 100 rows above the header")]
    public void Titles_may_reach_the_limit_but_not_pass_it(int titles, string expected)
    {
        object?[][] rows = [.. Enumerable.Repeat<object?[]>(["Title"], titles), ["a", "b"], [1, 2]];
        var text = string.Join('\n', rows.Select(row => string.Join(',', row)));

        Assert.All([Saved.Utf8(text), Of(rows)], file => Assert.StartsWith(expected, Outcome(file), StringComparison.Ordinal));
    }

    [Fact]
    public void A_long_file_without_a_known_header_has_a_hint_that_names_the_limit()
    {
        using var table =
            Table.Open(Saved.Piped(Saved.Utf8(string.Concat(Enumerable.Repeat("Title\n", 2000)) + "a,b")), "t", Abc);

        Assert.Contains("limit of 100 rows above the header", table.MissingHeaderHint, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_that_were_looked_at_ahead_are_read_again()
    {
        object?[][] rows = [["a", "b"], .. Enumerable.Range(1, 50).Select(number => new object?[] { number, "x" })];
        using var table = Table.Open(Saved.Piped(Of(rows)), "t", Abc with { ChunkBytes = 100 });

        Assert.Equal(3, table.LookAhead().Take(3).Count());
        Assert.Equal(Enumerable.Range(1, 50).Select(number => $"{number}"), table.Rows().Select(row => row.Cells[0]));
    }

    private static string Outcome(byte[] file)
    {
        try
        {
            return Read(file, Abc);
        }
        catch (InputException fault)
        {
            return fault.Message;
        }
    }
}
