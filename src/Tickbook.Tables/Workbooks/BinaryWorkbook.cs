using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Tickbook.Tables;

/// <summary>An .xls or .xlsb workbook, read by ExcelDataReader. That library has no limits, so they are checked first.</summary>
internal static class BinaryWorkbook
{
    public static bool Recognises(SourceFile file) => file.Head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static bool IsOne(ZipArchive zip) => XlsxWorkbook.FindPart(zip, "xl/workbook.bin") is not null;

    /// <summary>The sheets of an .xls file.</summary>
    public static IEnumerable<Table> Read(SourceFile file)
    {
        var content = file.Seekable(out var temporary);
        using (temporary)
        {
            if (content.Length > TableLimits.WorkbookTextBytes)
            {
                throw WorksheetTable.TooLarge(file, "its size", TableLimits.WorkbookTextBytes);
            }

            foreach (var table in Tables(file, content))
            {
                yield return table;
            }
        }
    }

    /// <summary>The sheets of an .xlsb file.</summary>
    public static IEnumerable<Table> Read(SourceFile file, ZipArchive zip, Stream content)
    {
        foreach (var part in zip.Entries.Where(part => part.Name is ['s' or 'S', ..] or "workbook.bin"))
        {
            var isSheet = part.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase);
            var limit = isSheet ? TableLimits.WorkbookBytes : TableLimits.WorkbookTextBytes;
            if (part.Length > limit)
            {
                throw WorksheetTable.TooLarge(file, $"the unpacked size of {(isSheet ? "a sheet" : "its texts")}", limit);
            }
        }

        content.Position = 0;
        return Tables(file, content);
    }

    private static IEnumerable<Table> Tables(SourceFile file, Stream content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var workbook = Guarded(file, () => ExcelReaderFactory.CreateReader(content, new() { LeaveOpen = true }));
        var sheets = new List<Worksheet>();
        for (var hasSheet = workbook.ResultsCount > 0; hasSheet; hasSheet = Guarded(file, workbook.NextResult))
        {
            var index = sheets.Count;
            sheets.Add(new Worksheet(workbook.Name, () => Guarded(file, () => new SheetReader(file, workbook, index))));
        }

        foreach (var table in WorksheetTable.Read(file, sheets))
        {
            yield return table;
        }
    }

    // The library meets damage with whatever exception its parsing runs into.
    private static T Guarded<T>(SourceFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            throw WorksheetTable.Damaged(file, fault.Message);
        }
    }

    private sealed class SheetReader : ISheetReader
    {
        private readonly SourceFile file;
        private readonly IExcelDataReader workbook;
        private readonly Dictionary<int, NumberFormat> formats = [];
        private int line;

        public SheetReader(SourceFile file, IExcelDataReader workbook, int index)
        {
            this.file = file;
            this.workbook = workbook;
            workbook.Reset();
            for (var skipped = 0; skipped < index; skipped++)
            {
                workbook.NextResult();
            }

            if (workbook.FieldCount > TableLimits.Columns || workbook.RowCount > TableLimits.WorksheetRows)
            {
                throw file.Fault("has a cell outside the bounds of a worksheet");
            }
        }

        public bool ReadRow(RowBuilder row) => Guarded(file, () => workbook.Read() && SetCells(row));

        public void Dispose() { }

        private bool SetCells(RowBuilder row)
        {
            row.Line = ++line;
            for (var column = 0; column < Math.Min(workbook.FieldCount, row.Width); column++)
            {
                switch (workbook.GetValue(column))
                {
                    // Left empty, a price such as #N/A would pass as a market order.
                    case null:
                        row.Set(column, workbook.GetCellError(column) is { } error ? $"#{error}" : "");
                        break;
                    case (double or int) and IConvertible number:
                        FormatOf(column).SetCell(row, column, number.ToDouble(null), countsFrom1904: false);
                        break;
                    case DateTime moment:
                        FormatOf(column).SetCell(row, column, moment);
                        break;
                    case var other:
                        row.Set(column, Convert.ToString(other, CultureInfo.InvariantCulture));
                        break;
                }
            }

            return true;
        }

        private NumberFormat FormatOf(int column)
        {
            var id = workbook.GetNumberFormatIndex(column);
            if (!formats.TryGetValue(id, out var format))
            {
                formats[id] = format = new NumberFormat(workbook.GetNumberFormatString(column) ?? "");
            }

            return format;
        }
    }
}
