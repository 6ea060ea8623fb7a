using System.Text.RegularExpressions;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using PdfSharp.WPFonts;

namespace Tickbook.Import.Tests.Amendments;

/// <summary>Sets a text with PDFsharp, which draws each word alone and no spaces.</summary>
/// <param name="size">Of the type, in points.</param>
/// <param name="ruled">Whether cells have borders.</param>
/// <param name="drop">Where a short cell stands in a tall row: 0 at the top, 1 at the bottom.</param>
/// <param name="byLine">Draws a row line by line across its cells, as some programs do, and not cell by cell.</param>
internal sealed partial class SharpPrinter(double size = 9, bool ruled = true, double drop = 0, bool byLine = false) : IDisposable
{
    private const double Margin = 40;
    private const double Width = 762;
    private const double Height = 515;

    private readonly PdfDocument document = new();
    private readonly XFont font = new("Any", size);
    private XGraphics graphics = null!;
    private double top = Height;

    static SharpPrinter() => GlobalFontSettings.FontResolver = new OwnFont();

    private double Leading => size * 1.25;

    private double Padding => size / 2;

    public byte[] Print(string text, Action<PdfDocument>? finish = null)
    {
        NewPage();
        foreach (var block in Typescript.Parse(text))
        {
            var widths = Widths(block);
            block.Rows.ForEach(row => PrintRow(row, widths, ruled && block.IsTable));
            top += size / 2;
        }

        graphics.Dispose();
        finish?.Invoke(document);
        return Save(document);
    }

    public static byte[] Save(PdfDocument pdf)
    {
        using var stream = new MemoryStream();
        pdf.Save(stream);
        return stream.ToArray();
    }

    public void Dispose() => document.Dispose();

    private void NewPage()
    {
        graphics?.Dispose();
        var page = document.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(Width + (2 * Margin)), XUnit.FromPoint(Height + (2 * Margin)));
        (graphics, top) = (XGraphics.FromPdfPage(page), 0);
        graphics.DrawString($"Eurex14e   Page {document.PageCount}", font, XBrushes.Black, Margin, Margin / 2);
    }

    private double WidthOf(string text) => graphics.MeasureString(text.Replace(' ', 'i'), font).Width;

    private List<double> Widths(Typescript block)
    {
        var least = Enumerable
            .Range(0, block.Columns)
            .Select(column =>
                (2 * Padding)
                + 1
                + block
                    .Rows.SelectMany(row =>
                        string.Concat((row.ElementAtOrDefault(column) ?? []).Select(run => run.Text)).Split(' ')
                    )
                    .Max(WidthOf)
            )
            .ToList();
        var spare = (block.IsTable ? Math.Min(Width - least.Sum(), 4 * size * least.Count) : Width - least.Sum()) / least.Count;
        return least.ConvertAll(width => width + Math.Max(spare, 0));
    }

    private void PrintRow(List<List<Run>> row, List<double> widths, bool hasBorders)
    {
        var cells = row.Select((cell, column) => Wrap(cell, widths[column] - (2 * Padding))).ToList();
        var lines = cells.Max(cell => cell.Count);
        var height = (lines * Leading) + Padding;
        if (top + height > Height)
        {
            NewPage();
        }

        var placed = cells.SelectMany(
            (cell, column) =>
                cell.Select(
                    (line, i) =>
                        (
                            Line: line,
                            X: Margin + widths.Take(column).Sum() + Padding,
                            Y: Margin + top + ((i + 1 + (drop * (lines - cell.Count))) * Leading)
                        )
                )
        );
        foreach (var (line, x, y) in byLine ? placed.OrderBy(line => line.Y) : placed)
        {
            PrintLine(line, x, y);
        }

        for (var column = 0; hasBorders && column < widths.Count; column++)
        {
            graphics.DrawRectangle(
                new XPen(XColors.Black, 0.5),
                Margin + widths.Take(column).Sum(),
                Margin + top,
                widths[column],
                height
            );
        }

        top += height;
    }

    private List<List<Run>> Wrap(List<Run> runs, double width)
    {
        var lines = new List<List<Run>> { new() };
        foreach (var word in runs.SelectMany(run => Word().Matches(run.Text).Select(word => run with { Text = word.Value })))
        {
            if (
                lines[^1] is [.., { Text: " " }]
                && word.Text != " "
                && lines[^1].Append(word).Sum(run => WidthOf(run.Text)) > width
            )
            {
                lines.Add([]);
            }

            lines[^1].Add(word);
        }

        return lines;
    }

    private void PrintLine(List<Run> line, double x, double y)
    {
        foreach (var run in line)
        {
            var style = run.Mark switch
            {
                "u" => XFontStyleEx.Underline,
                "s" => XFontStyleEx.Strikeout,
                _ => XFontStyleEx.Regular,
            };
            if (run.Text != " ")
            {
                graphics.DrawString(run.Text, new XFont("Any", size, style), XBrushes.Black, x, y);
            }

            x += WidthOf(run.Text);
        }
    }

    [GeneratedRegex(" |[^ ]+")]
    private static partial Regex Word();

    // The package's own font, so that the tests need none on the machine.
    private sealed class OwnFont : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new("Own");

        public byte[] GetFont(string faceName) => FontDataHelper.SegoeWP;
    }
}
