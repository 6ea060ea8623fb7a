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

    [Fact]
    public void A_worksheet_gives_the_values_that_its_author_saw()
    {
        var march = new DateTime(2020, 3, 1).ToOADate();
        var workbook = Of([
            ["Title"],
            [],
            [null, "a", "b", "c", "d"],
            [null, 0.1 + 0.2, new Formatted(0.1, 9), "two\nlines", "#N/A"],
            [
                null,
                new DateTime(2019, 12, 2, 9, 30, 5),
                new Formatted(march, 14),
                new Formatted(march, 17),
                new Formatted(0.5, 21),
            ],
        ]);

        Assert.Equal("/a/b/c/d 4:/0.3/10%/two\nlines/#N/A 5:/2019-12-02 09:30:05/2020-03-01/2020-03/12:00:00", Read(workbook));
    }

    [Theory]
    [InlineData("<c r='B2'><f>A2*2</f><v>10</v></c>", "10")]
    [InlineData("<c r='B2'><f>A2*2</f><v></v></c>", "=A2*2 (not calculated)")]
    [InlineData("<c r='B2'><f>A2*2</f><v /></c>", "=A2*2 (not calculated)")]
    [InlineData("<c r='B2'><f>A2*2</f></c>", "=A2*2 (not calculated)")]
    [InlineData("<c r='B2' t=\"str\"><f>T(A2)</f><v></v></c>", "")]
    public void A_formula_that_was_never_worked_out_is_not_taken_for_an_empty_cell(string cell, string expected)
    {
        var header = "<row r='1'><c r='A1' t='str'><v>a</v></c><c r='B1' t='str'><v>b</v></c></row>";
        Assert.Equal($"a/b 2:5/{expected}", Read(OfXml($"{header}<row r='2'><c r='A2'><v>5</v></c>{cell}</row>")));
    }

    [Theory]
    [InlineData("", "t: is empty")]
    [InlineData("\n \n", "t: is empty")]
    [InlineData("\u007fELF\u0002\u0001", "t: is not text")]
    [InlineData("PK\u0003\u0004 and no more", "t: is a damaged or cut-off archive")]
    public void What_is_no_table_is_refused_by_name(string text, string expected) => AssertRefused(expected, Saved.Utf8(text));

    [Fact]
    public void A_gzip_file_that_was_cut_off_is_refused() =>
        AssertRefused("t: is a damaged or cut-off archive", Saved.As("gzip", "a,b\n1,2\n3,4\n")[..^10]);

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

    [Fact]
    public void A_workbook_past_the_limits_is_refused_before_it_is_read()
    {
        AssertRefused(
            "t: is too large a workbook: a row of it",
            Of([
                [new string('x', 9 * TableLimits.MiB)],
            ])
        );
        AssertRefused("t: has a cell outside the bounds", OfXml("<row r='2000000000'><c r='A2000000000'><v>1</v></c></row>"));
    }

    private static void AssertRefused(string expected, byte[] file) =>
        Assert.StartsWith(expected, Assert.Throws<InputException>(() => Read(file)).Message, StringComparison.Ordinal);

    private static string Read(byte[] file, TableShape? shape = null)
    {
        using var table = Table.Open(Saved.Piped(file), "t", shape);
        var rows = table.Rows().Select(row => $"{row.Line}:{row.Fault ?? string.Join('/', row.Cells)}");
        return string.Join(' ', rows.Prepend(string.Join('/', table.Header)));
    }
}
