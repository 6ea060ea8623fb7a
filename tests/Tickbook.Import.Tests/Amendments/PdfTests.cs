using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Tickbook.Import.Amendments;

namespace Tickbook.Import.Tests.Amendments;

public sealed class PdfTests
{
    [Theory]
    [InlineData(9, true, 0, false)]
    [InlineData(7, true, 0.5, true)]
    [InlineData(11, true, 1, true)]
    [InlineData(9, false, 0, false)]
    [InlineData(7, false, 0.5, false)]
    [InlineData(11, false, 1, false)]
    [InlineData(9, false, 0, true)]
    public void The_example_reads_the_same_set_by_PDFsharp(double size, bool ruled, double drop, bool byLine)
    {
        using var printer = new SharpPrinter(size, ruled, drop, byLine);

        AssertReadsLikeExample(printer.Print(Imported.Example));
    }

    [ChromiumTheory]
    [InlineData(ChromiumPrinter.Ruled)]
    [InlineData(ChromiumPrinter.Bare)]
    public void The_example_reads_the_same_set_by_Chromium(string style) =>
        AssertReadsLikeExample(ChromiumPrinter.Print(Imported.Example, style));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Lines_mark_the_letters_they_cross_and_borders_mark_nothing(bool ruled)
    {
        using var printer = new SharpPrinter(ruled: ruled);

        var pdf = printer.Print("plain\tUS0~~2~~<u>1</u>\n<u>new</u>\t~~old~~");

        var letters = PdfFile.Read("marks.pdf", pdf, [])[0];
        Assert.Equal("2old", letters.Where(letter => letter.Mark == Mark.Struck).Text());
        Assert.Equal("1new", letters.Where(letter => letter.Mark == Mark.Inserted).Text());
    }

    [Fact]
    public void A_name_that_fills_its_column_does_not_run_into_the_ID()
    {
        using var printer = new SharpPrinter();
        var font = new XFont("Any", 9);

        var pdf = printer.Print("", pdf =>
        {
            using var graphics = XGraphics.FromPdfPage(pdf.Pages[0]);
            var column = 50 + graphics.MeasureString("Kiviteollisuus AB", font).Width;
            graphics.DrawString("Puu AB", font, XBrushes.Black, 50, 100);
            graphics.DrawString("PUU", font, XBrushes.Black, column, 100);
            graphics.DrawString("Kiviteollisuus AB", font, XBrushes.Black, 50, 120);
            graphics.DrawString("KIV", font, XBrushes.Black, column, 120);
        });

        Assert.Contains("Kiviteollisuus AB\tKIV\n", PdfFile.Read("full.pdf", pdf, [])[0].Text());
    }

    [Fact]
    public void A_page_without_text_is_reported_and_a_PDF_without_any_is_refused()
    {
        using var printer = new SharpPrinter();
        using var scan = new PdfDocument();
        DrawPicture(scan.AddPage());

        var imported = new Imported(printer.Print(Imported.Example, pdf => DrawPicture(pdf.InsertPage(0))));

        Assert.Contains("1: (a page that is only a picture)", imported.Unread);
        Assert.StartsWith("circular.pdf: the PDF is a scan", Refusal(SharpPrinter.Save(scan)));
    }

    [Theory]
    [InlineData("secret")]
    [InlineData("")]
    public void An_encrypted_PDF_is_refused(string password)
    {
        using var printer = new SharpPrinter();

        var pdf = printer.Print("Text", pdf =>
            (pdf.SecuritySettings.OwnerPassword, pdf.SecuritySettings.UserPassword) = ("owner", password)
        );

        Assert.StartsWith("circular.pdf: the PDF is encrypted", Refusal(pdf));
    }

    [Fact]
    public void A_PDF_past_a_limit_is_refused()
    {
        using var many = new PdfDocument();
        Enumerable.Range(0, 1001).ToList().ForEach(_ => many.AddPage());

        Assert.EndsWith("has 1001 pages; the limit is 1000", Refusal(SharpPrinter.Save(many)));
        Assert.EndsWith("unpacks to more than the limit of 64 MB", Refusal(Unpacking(65 << 20)));
        Assert.EndsWith("limit of 32 MB for an amendment", Refusal(new byte[(32 << 20) + 1]));
    }

    [Fact]
    public void A_damaged_PDF_is_refused_without_a_stack_trace() =>
        Assert.StartsWith("circular.pdf: the PDF cannot be read", Refusal("%PDF-1.7\nand nothing more"u8.ToArray()));

    private static void AssertReadsLikeExample(byte[] pdf)
    {
        var imported = new Imported(pdf);

        Imported.AssertSame(new Imported(Imported.Example).Facts, imported.Facts);
        Assert.Contains("PRX: block_tes", Assert.Single(imported.Doubts));
        Assert.Contains(imported.Unread, passage => passage.Contains("Quotes entered"));
        Assert.Equal(imported.Day, new AmendmentFile("circular.pdf", pdf).FindDate(out _));
    }

    private static string Refusal(byte[] pdf) =>
        Assert.Throws<InputException>(() => new AmendmentFile("circular.pdf", pdf)).Message;

    private static void DrawPicture(PdfPage page)
    {
        using var graphics = XGraphics.FromPdfPage(page);
        graphics.DrawEllipse(XBrushes.Gray, 50, 50, 400, 600);
    }

    private static byte[] Unpacking(int size)
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            packer.Write(new byte[size]);
        }

        using var pdf = new PdfDocument();
        var content = pdf.AddPage().Contents.AppendContent();
        content.CreateStream(packed.ToArray());
        content.Elements.SetName("/Filter", "/FlateDecode");
        return SharpPrinter.Save(pdf);
    }
}
