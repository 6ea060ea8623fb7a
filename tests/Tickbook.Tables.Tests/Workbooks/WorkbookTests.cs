using static Tickbook.Tables.Tests.Shown;
using static Tickbook.Tables.Tests.Workbook;

namespace Tickbook.Tables.Tests;

public sealed class WorkbookTests
{
    private static readonly byte[] FourSheets =
        Of([["Read me"]], [["a", "b"], [1, 2]], [], [["Title"], ["b", "a", "c"], [3, 4, 5]]);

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

    [Theory]
    [InlineData("<c><f>A2*2</f><v>10</v></c>", "10")]
    [InlineData("<c><f>A2*0</f><v>0</v></c>", "0")]
    [InlineData("<c t='str'><f>T(A2)</f><v></v></c>", "")]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c><f>A2*2</f><v></v></c>", "=A2*2 (not calculated)")]
    [InlineData("<c><f>A2*2</f><v /></c>", "=A2*2 (not calculated)")]
    [InlineData("<c><f>5</f></c>", "=5 (not calculated)")]
    [InlineData("<c t='str'><f>A2*2</f></c>", "=A2*2 (not calculated)")]
    [InlineData("<c><f t='shared' si='0' ref='B2:B3'>5+0.03</f></c>", "=5+0.03 (not calculated)")]
    [InlineData("<c><f t='shared' si='0'/></c>", "= (not calculated)")]
    [InlineData("<x:c xmlns:x='urn:main'>\n <x:f>5+0.03</x:f>\n <x:v/>\n</x:c>", "=5+0.03 (not calculated)")]
    public void A_formula_that_was_never_calculated_is_not_taken_for_an_empty_cell(string cell, string expected) =>
        Assert.Equal(expected, ReadCell(cell));

    [Theory]
    [InlineData("<v>0</v>", "=5+0.03 (not calculated)")]
    [InlineData("<v>5.03</v>", "5.03")]
    public void The_zero_that_a_program_stores_for_a_formula_is_no_result(string value, string expected) =>
        Assert.Equal(expected, ReadCell($"<c><f>5+0.03</f>{value}</c>", settings: "<calcPr fullCalcOnLoad='1'/>"));

    // Day 43617 is 1 June 2019.
    [Theory]
    [InlineData("0.00%", "0.1", "10%")]
    [InlineData("0.00%_)", "0.1", "10%")]
    [InlineData(@"0.0%;\(0.0%\)", "0.1", "10%")]
    [InlineData(@"[Red]0.0%;\(0.0%\)", "-0.1", "-10%")]
    [InlineData("0.0% \"p.a.\"", "0.1", "10%")]
    [InlineData("0.0\" %\"", "10", "10%")]
    [InlineData(@"0.0\%", "10", "10%")]
    [InlineData("0.00_%", "10", "10")]
    [InlineData("0 \"days\"", "43617", "43617")]
    [InlineData("#,##0.00 USD", "43617", "43617")]
    [InlineData("[Red]General", "43617", "43617")]
    [InlineData("[$€-de-DE] #,##0.00", "5.03", "5.03")]
    [InlineData("0.00E+00", "5.03", "5.03")]
    [InlineData(@"[$-de-DE]mmm\ yy", "43617", "2019-06")]
    [InlineData("[Red]MMM-YY;@", "43617", "2019-06")]
    [InlineData("\"Ende \"mmmm yyyy", "43617", "2019-06")]
    [InlineData("mmm yy", "43637", "2019-06-21")]
    [InlineData("DD.MM.YYYY", "43617", "2019-06-01")]
    [InlineData("yyyy-mm-dd hh:mm:ss.000", "43617.500001157408", "2019-06-01 12:00:00.1")]
    [InlineData("[h]:mm", "0.5", "12:00:00")]
    [InlineData("h:mm AM/PM", "0", "00:00:00")]
    public void A_number_is_read_as_its_format_shows_it(string format, string stored, string expected) =>
        Assert.Equal(expected, ReadCell($"<c s='1'><v>{stored}</v></c>", format));

    [Fact]
    public void Days_may_count_from_1904() =>
        Assert.Equal("2019-06-01", ReadCell("<c s='1'><v>42155</v></c>", "d/m/yy", "<workbookPr date1904='1'/>"));

    [Theory]
    [InlineData("<c t='s'><v>0</v></c>", "FDAX")]
    [InlineData("<c t='s'><v>1</v></c>", "two\rparts")]
    [InlineData("<c t='b'><v>1</v></c>", "True")]
    [InlineData("<c t='d'><v>2019-06-03T09:30:00</v></c>", "2019-06-03 09:30:00")]
    public void Texts_and_other_typed_cells_are_read(string cell, string expected) => Assert.Equal(expected, ReadCell(cell));

    [Fact]
    public void Every_sheet_with_a_known_header_is_a_table() =>
        Assert.Equal(
            [
                "t[Sheet2] a/b 2:1/2",
                "t[Sheet4] b/a/c 3:3/4/5",
                "The sheet 'Sheet1' of t was left out: it has no header with the columns that are read.",
            ],
            ReadAll(FourSheets)
        );

    [Fact]
    public void A_sheet_is_picked_by_its_name_in_any_case()
    {
        Assert.Equal(["t a/b 2:1/2"], ReadAll(FourSheets, Abc with { Sheet = "sheet2" }));
        AssertRefused("t: has no sheet 'May'. Its sheets are 'Sheet1', 'Sheet2', ", FourSheets, Abc with { Sheet = "May" });
    }

    [Fact]
    public void A_caller_that_wants_one_table_gets_the_sheet_that_fits_best() =>
        Assert.Equal("b/a/c 3:3/4/5", Read(FourSheets, Abc));

    // The file was written by xlwt. Its second sheet has a percentage, a month and the error #N/A.
    [Fact]
    public void An_xls_workbook_is_read_in_the_same_way() =>
        Assert.Equal(
            ["t[One] a/b 2:FDAX/5.03", "t[Two] a/b/c 2:10%/2019-06/#NA"],
            ReadAll(File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "Workbooks", "two-sheets.xls")))
        );

    [Theory]
    [InlineData("<row><c t='s'><v>7</v></c></row>")]
    [InlineData("<row><c><v>1</c></row>")]
    [InlineData("<row><c><v>&entity;</v></c></row>")]
    public void A_damaged_sheet_is_refused(string rows) => AssertRefused("t: is a damaged or protected workbook", OfXml(rows));

    private static string ReadCell(string cell, string format = "General", string settings = "")
    {
        var workbook = Zip(
            ("xl/workbook.xml", $"<workbook xmlns:r='urn:r'>{settings}<sheets><sheet name='S' r:id='1'/></sheets></workbook>"),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='1' Type='x/worksheet' Target='/s.xml'/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>"
                    + "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>"
            ),
            (
                "xl/sharedStrings.xml",
                "<sst><si><t>FDAX</t><rPh><t>spoken</t></rPh></si>"
                    + "<si><r><rPr><b/></rPr><t>two_x000D_</t></r><r><t>parts</t></r></si></sst>"
            ),
            (
                "s.xml",
                "<worksheet><sheetData><row><c t='str'><v>a</v></c><c t='str'><v>b</v></c></row>"
                    + $"<row><c><v>5</v></c>{cell}</row></sheetData></worksheet>"
            )
        );
        using var table = Table.Open(new MemoryStream(workbook), "t", Abc);
        return table.Rows().Single().Cells[1];
    }
}
