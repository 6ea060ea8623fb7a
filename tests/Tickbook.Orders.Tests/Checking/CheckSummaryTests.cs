using System.IO.Compression;

namespace Tickbook.Orders.Tests;

public sealed class CheckSummaryTests
{
    [Fact]
    public void It_counts_the_rows_that_were_judged_and_those_checked_in_full()
    {
        var summary = new Checked(
            """
            time,product,price
            2019-12-02 10:00,MSTF,150
            2019-12-02 10:00,MSTF,150.00001
            2019-12-02,MSTF,150
            2019-12-02 10:00,NOPE,150
            never,MSTF,150
            """
        ).Summary;

        Assert.Equal((5, 3, 2), (summary.Rows, summary.Judged, summary.CheckedInFull));
        Assert.Equal([new NamedCount("NOPE", 1)], summary.UnknownProducts);
        Assert.Empty(summary.Alerts);
    }

    [Theory]
    [InlineData("time,product,price\n2019-12-02,NOPE,1", "No row of t was judged.", "--column product=HEADER")]
    [InlineData("time,product,price\nnever,MSTF,1", "No row of t was judged.", "--column COLUMN=HEADER")]
    [InlineData("time,product,exchange\n2019-12-02,ESH0,CME", "No row of t was judged.", "--column exchange=")]
    [InlineData("8=FIX.4.4|9=5|35=0|52=20191202-10:00:00|10=001|", "No row of t was judged.", "It holds only")]
    [InlineData("time,product,Px Level\n2019-12-02,MSTF,150", "No price of t was checked.", "--column \"price=Px Level\"")]
    [InlineData("time,product,n,x\n2019-12-02,MSTF,3,150.25", "No price of t was checked.", "--column price=x")]
    public void A_file_that_was_not_really_checked_gets_an_alert_and_fails_a_strict_run(string text, string start, string remedy)
    {
        var summary = new Checked(text).Summary;

        Assert.StartsWith(start, Assert.Single(summary.Alerts), StringComparison.Ordinal);
        Assert.Contains(remedy, summary.Alerts[0], StringComparison.Ordinal);
        Assert.True(summary.Fails(strict: true));
    }

    [Theory]
    [InlineData("time,product,price", null)]
    [InlineData("time,product,trader,desk\n2019-12-02,MSTF,Ann,7", null)]
    [InlineData("time,product,Px Level\n2019-12-02,MSTF,150", "price=")]
    public void A_file_without_rows_or_prices_gets_none(string text, string? column) =>
        Assert.False(new Checked(text, new() { Columns = column is null ? [] : [column] }).Summary.Fails(strict: true));

    [Theory]
    [InlineData(null, 2)]
    [InlineData("Sheet3", 1)]
    public void Every_sheet_that_holds_orders_is_checked_unless_one_is_named(string? sheet, int rows)
    {
        object[][] orders =
        [
            ["time", "product", "price"],
            ["2019-12-02", "MSTF", 150],
        ];
        object[][] totals =
        [
            ["product", "quantity"],
            ["MSTF", 2],
        ];

        var summary = new Checked(Workbook.Of(orders, totals, orders), new() { Reading = new() { Sheet = sheet } }).Summary;

        Assert.Equal((rows, false), (summary.RowsWith(Outcome.Pass), summary.Fails(strict: true)));
        Assert.Equal(sheet is null, summary.Notes.Any(note => note.Contains("was left out", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_file_of_a_folder_that_cannot_be_read_leaves_the_others_checked()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.csv", "time,product\n03/04/2019,MSTF");
        folder.Write("b.csv", "time,price\n2019-12-02,150");
        var last = folder.Write("c.csv", "time,product\n2019-12-02,MSTF");
        var check = new FileCheck(Rulebook.Bundled);

        var fault = Assert.Throws<InputException>(() => check.Check(Path.GetDirectoryName(last)!));

        Assert.EndsWith("a.csv", Assert.Single(fault.Faults).File, StringComparison.Ordinal);
        Assert.Contains(
            "b.csv was left out: there is no product column",
            Assert.Single(check.Summary.Alerts),
            StringComparison.Ordinal
        );
        Assert.Equal(1, check.Summary.Judged);
    }

    [Fact]
    public void The_verdicts_of_an_archive_name_their_member()
    {
        using var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, price) in new[] { ("a.csv", "150"), ("b.csv", "150.00001") })
            {
                using var member = new StreamWriter(zip.CreateEntry(name).Open());
                member.Write($"time,product,price\n2019-12-02,MSTF,{price}");
            }
        }

        var verdicts = new FileCheck(Rulebook.Bundled).Verdicts(new MemoryStream(archive.ToArray()), "t.zip");

        Assert.Equal(["t.zip/a.csv:2: pass", "t.zip/b.csv:2: reject PRICE_OFF_TICK"], verdicts.Select(row => row.ToString()));
    }

    [Fact]
    public void The_notice_about_incomplete_rules_names_the_products_that_it_concerns()
    {
        var summary = new Checked("time,product,price\n2040-01-02,ASM,5\n2018-01-22,ODAX,5").Summary;

        Assert.Matches(@"^The rules are incomplete after \d{4}-\d\d-\d\d for ASM \(ticks\)\. ", Assert.Single(summary.Notes));
    }
}
