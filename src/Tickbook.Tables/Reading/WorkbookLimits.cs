using System.IO.Compression;

namespace Tickbook.Tables;

/// <summary>Holds a workbook to the limits before the Excel reader, which has none, is given it.</summary>
internal static class WorkbookLimits
{
    // A row of all 16,384 columns has about six tags a cell.
    private const int MostTagsInRow = 16 * TableLimits.Columns;

    public static void Enforce(ZipArchive workbook, string name)
    {
        var parts = workbook.Entries.Where(IsRead).ToList();
        if (parts.Sum(part => (decimal)part.Length) > TableLimits.WorkbookBytes)
        {
            throw Exceeded(name, "its unpacked size", TableLimits.WorkbookBytes);
        }

        if (parts.Where(part => !IsSheet(part)).Sum(part => part.Length) > TableLimits.WorkbookTextBytes)
        {
            throw Exceeded(name, "the unpacked size of its texts", TableLimits.WorkbookTextBytes);
        }

        var buffer = new byte[64 * 1024];
        if (parts.Any(part => IsSheet(part) && Has(part, ".xml") && HasOversizedRow(part, buffer)))
        {
            throw Exceeded(name, "a row of it", TableLimits.WorksheetRowBytes);
        }
    }

    public static bool IsSheet(ZipArchiveEntry part) => Has(part, "worksheets/");

    public static bool IsRead(ZipArchiveEntry part) =>
        !Has(part, "/media/") && !Has(part, "/pivotCache/") && !Has(part, "calcChain");

    public static InputException Exceeded(string name, string what, long limit) =>
        new(name, null, $"is too large a workbook: {what} is past the limit of {limit / TableLimits.MiB} MiB. Save it as CSV");

    private static bool Has(ZipArchiveEntry entry, string part) =>
        entry.FullName.Contains(part, StringComparison.OrdinalIgnoreCase);

    // The reader holds one row at a time, so it is the distance between two rows that must be bounded.
    private static bool HasOversizedRow(ZipArchiveEntry sheet, byte[] buffer)
    {
        using var xml = sheet.Open();
        long tags = 0;
        long bytes = 0;
        while (xml.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and var count)
        {
            var piece = buffer.AsSpan(0, count);
            var hasRow = piece.IndexOf("row>"u8) >= 0 || piece.IndexOf("row r="u8) >= 0;
            (tags, bytes) = hasRow ? (0, 0) : (tags + piece.Count((byte)'<'), bytes + count);
            if (tags > MostTagsInRow || bytes > TableLimits.WorksheetRowBytes)
            {
                return true;
            }
        }

        return false;
    }
}
