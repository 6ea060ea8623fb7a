using System.IO.Compression;

namespace Tickbook.Files;

/// <summary>
/// The Excel reader shows a cell such as #N/A as empty, which would turn a failed price formula into a market order.
/// So a workbook with such cells is copied with their type changed to one that the reader passes on as text.
/// </summary>
internal static class WorkbookErrors
{
    private const int MarkLength = 6;

    public static bool AnyIn(ZipArchive workbook) =>
        workbook.Entries.Where(WorkbookLimits.IsSheet).Any(sheet => Retype(sheet, Stream.Null));

    public static void CopyAsText(ZipArchive workbook, Stream target)
    {
        using var copy = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in workbook.Entries.Where(WorkbookLimits.IsRead))
        {
            using var output = copy.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
            Retype(part, output);
        }
    }

    private static bool Retype(ZipArchiveEntry part, Stream output)
    {
        using var xml = part.Open();
        var buffer = new byte[64 * 1024];
        var (found, kept) = (false, 0);
        while (xml.Read(buffer.AsSpan(kept)) is > 0 and var count)
        {
            var piece = buffer.AsSpan(0, kept + count);
            found |= Retype(piece, " t=\"e\""u8) | Retype(piece, " t='e'"u8);

            // A mark may lie across two pieces.
            kept = Math.Min(piece.Length, MarkLength - 1);
            output.Write(piece[..^kept]);
            piece[^kept..].CopyTo(buffer);
        }

        output.Write(buffer, 0, kept);
        return found;
    }

    private static bool Retype(Span<byte> xml, ReadOnlySpan<byte> mark)
    {
        var found = false;
        for (; xml.IndexOf(mark) is >= 0 and var at; xml = xml[(at + MarkLength)..])
        {
            xml[at + MarkLength - 2] = (byte)'x';
            found = true;
        }

        return found;
    }
}
