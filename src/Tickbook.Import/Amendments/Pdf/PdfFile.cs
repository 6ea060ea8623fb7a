using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Exceptions;

namespace Tickbook.Import.Amendments;

/// <summary>An amendment as PDF, read into the same letters, cells and lines as a text.</summary>
internal static class PdfFile
{
    public const int MostPages = 1000;
    public const int MostLettersOnPage = 30_000;

    private const string Encrypted = "the PDF is encrypted; save a copy without a password or restrictions, and import that";
    private const string Scanned = "the PDF is a scan, whose text and strike-through cannot be read; import the original";

    private static readonly Letter Break = new('\n', Mark.None, 1);

    public static bool IsPdf(ReadOnlySpan<byte> content) => content[..Math.Min(content.Length, 1024)].IndexOf("%PDF-"u8) >= 0;

    /// <summary>
    /// The text twice: in the rows that the page's geometry shows, and in the order of drawing, which is the better guide
    /// where columns do not line up. Whatever is not running text is added to <paramref name="unread"/>.
    /// </summary>
    public static List<Letter>[] Read(string file, byte[] content, List<PlacedRemark> unread)
    {
        try
        {
            var filters = new BoundedFilters();
            using var document = PdfDocument.Open(content, new ParsingOptions { FilterProvider = filters });
            if (document.IsEncrypted || document.NumberOfPages > MostPages)
            {
                var tooLong = $"the PDF has {document.NumberOfPages} pages; the limit is {MostPages}";
                throw new InputException(file, null, document.IsEncrypted ? Encrypted : tooLong);
            }

            var pages = document.GetPages().Select(page => Lines(file, page, unread)).ToList();
            var refusal = filters.Refusal ?? (pages.TrueForAll(rows => rows.Count == 0) ? Scanned : null);
            return refusal is null ? Orders(pages) : throw new InputException(file, null, refusal);
        }
        catch (PdfDocumentEncryptedException)
        {
            throw new InputException(file, null, Encrypted);
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // PdfPig reports damage by exceptions of many kinds.
            throw new InputException(file, null, $"the PDF cannot be read: {fault.Message}");
        }
    }

    private static List<PageRow> Lines(string file, Page page, List<PlacedRemark> unread)
    {
        if (page.Letters.Count > MostLettersOnPage)
        {
            throw new InputException(
                file,
                null,
                $"page {page.Number} has more than the limit of {MostLettersOnPage:N0} characters"
            );
        }

        // Text recognition lays invisible letters over a scan. They are not read, because they do not show what is struck.
        if (page.Letters.All(glyph => glyph.RenderingMode == TextRenderingMode.Neither || string.IsNullOrWhiteSpace(glyph.Value)))
        {
            if (page.NumberOfImages > 0 || page.Paths.Count > 0)
            {
                unread.Add(new PlacedRemark(page.Number, "(a page that is only a picture)"));
            }

            return [];
        }

        if (page.GetImages().Any(image => image.BoundingBox.Area > page.Width * page.Height / 10))
        {
            unread.Add(new PlacedRemark(page.Number, "(a large picture)"));
        }

        var text = new PageText(page);
        if (text.Sideways != "")
        {
            unread.Add(new PlacedRemark(page.Number, text.Sideways));
        }

        return PageLayout.Lines(text);
    }

    private static List<Letter>[] Orders(List<List<PageRow>> pages)
    {
        var (headers, footers) = PageBreaks.RemoveRunningLines(pages);
        var drawn = pages.SelectMany(PageLayout.InDrawingOrder).ToList();
        var rows = pages.ConvertAll(PageLayout.Rows);
        PageBreaks.MendRows(rows);
        List<Letter> Framed(IEnumerable<Letter> body) =>
            [.. PageLayout.InRows(headers), Break, .. body, Break, .. PageLayout.InRows(footers)];
        return [Framed(rows.SelectMany(PageLayout.InRows)), Framed(drawn)];
    }
}
