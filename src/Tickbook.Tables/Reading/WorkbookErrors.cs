using System.IO.Compression;

namespace Tickbook.Tables;

/// <summary>
/// The Excel reader shows a cell such as #N/A, or a formula that was never worked out, as empty. That would turn a failed
/// price into a market order, so a workbook with such cells is copied with each changed to one that is passed on as text.
/// </summary>
internal static class WorkbookErrors
{
    private const int MarkLength = 6;
    private const int LongestCell = 16 * 1024;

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
            found |= Retype(piece, " t=\"e\""u8) | Retype(piece, " t='e'"u8) | ShowBareFormulas(piece);

            // A cell may lie across two pieces.
            kept = Math.Min(piece.Length - Math.Max(piece.LastIndexOf("<c "u8), 0), LongestCell);
            output.Write(piece[..^kept]);
            piece[^kept..].CopyTo(buffer);
        }

        output.Write(buffer, 0, kept);
        return found;
    }

    // Turns <f>A1*2</f><v></v> into <v>A1*2</v> and spaces. A text formula's empty value is a result, and stays.
    private static bool ShowBareFormulas(Span<byte> xml)
    {
        var found = false;
        for (; xml.IndexOf("</f>"u8) is >= 0 and var end; xml = xml[(end + 4)..])
        {
            var cell = xml[Math.Max(xml[..end].LastIndexOf("<c "u8), 0)..end];
            var rest = xml[(end + 4)..];
            if (
                cell.IndexOf("<f>"u8) is >= 0 and var start
                && cell[..start].IndexOf("\"str\""u8) < 0
                && rest.IndexOf("</c>"u8) is >= 0 and var length
                && IsNoValue(rest[..length])
            )
            {
                cell[start + 1] = xml[end + 2] = (byte)'v';
                rest[..length].Fill((byte)' ');
                found = true;
            }
        }

        return found;
    }

    private static bool IsNoValue(ReadOnlySpan<byte> xml) =>
        xml.IsEmpty || xml.SequenceEqual("<v></v>"u8) || xml.SequenceEqual("<v/>"u8) || xml.SequenceEqual("<v />"u8);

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
