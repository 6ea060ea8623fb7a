using System.Globalization;
using System.Xml;

namespace Tickbook.Tables;

/// <summary>The rows of one sheet of an .xlsx workbook, read from its XML as a stream.</summary>
internal sealed class XlsxSheetReader : ISheetReader
{
    private readonly SourceFile file;
    private readonly XlsxWorkbook workbook;
    private readonly Stream part;
    private readonly MeteredStream metered;
    private XmlReader? sheet;
    private int line;

    public XlsxSheetReader(SourceFile file, XlsxWorkbook workbook, Stream part)
    {
        this.file = file;
        this.workbook = workbook;
        this.part = part;
        const int Limit = TableLimits.WorksheetRowBytes;
        metered = new MeteredStream(part, Limit, () => WorksheetTable.TooLarge(file, "a row of it", Limit));
    }

    public bool ReadRow(RowBuilder row)
    {
        try
        {
            sheet ??= XmlReader.Create(metered, XmlReading.Settings);
            while (sheet.MoveToInnerElement(-1))
            {
                metered.Restart();
                if (sheet is { LocalName: "row", Depth: 2 })
                {
                    ReadCells(sheet, row);
                    return true;
                }

                sheet.Read();
            }

            return false;
        }
        catch (XmlException fault)
        {
            throw WorksheetTable.Damaged(file, fault.Message);
        }
    }

    public void Dispose()
    {
        sheet?.Dispose();
        metered.Dispose();
        part.Dispose();
    }

    // The letters of a reference such as AB12, as a place counted from 0.
    private static int ColumnOf(string reference)
    {
        var number = 0;
        for (var at = 0; at < reference.Length && char.IsAsciiLetter(reference[at]) && number <= TableLimits.Columns; at++)
        {
            number = (26 * number) + (char.ToUpperInvariant(reference[at]) - 'A' + 1);
        }

        return number - 1;
    }

    private static StoredCell ReadCell(XmlReader xml)
    {
        var cell = new StoredCell { Type = xml.GetAttribute("t") ?? "n", Style = xml.NumberAttribute("s") ?? 0 };
        for (var depth = xml.EnterElement(); xml.MoveToInnerElement(depth);)
        {
            switch (xml.LocalName)
            {
                case "v":
                    cell.Value = xml.ReadElementContentAsString();
                    break;
                case "is":
                    cell.Value = XlsxWorkbook.ReadText(xml);
                    cell.Type = "inlineStr";
                    break;
                case "f":
                    cell.Formula = xml.ReadElementContentAsString();
                    break;
                default:
                    xml.SkipElement();
                    break;
            }
        }

        return cell;
    }

    private void ReadCells(XmlReader xml, RowBuilder row)
    {
        row.Line = line = xml.NumberAttribute("r") ?? line + 1;
        var column = -1;
        for (var depth = xml.EnterElement(); xml.MoveToInnerElement(depth);)
        {
            if (xml.LocalName != "c")
            {
                xml.SkipElement();
                continue;
            }

            column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
            if (column is < 0 or >= TableLimits.Columns || line is < 1 or > TableLimits.WorksheetRows)
            {
                throw file.Fault("has a cell outside the bounds of a worksheet");
            }

            var cell = ReadCell(xml);
            if (column < row.Width)
            {
                SetCell(row, column, cell);
            }

            // A shared text takes few bytes in the sheet, however long it is.
            if (row.Length > TableLimits.WorksheetRowBytes)
            {
                throw WorksheetTable.TooLarge(file, "a row of it", TableLimits.WorksheetRowBytes);
            }
        }
    }

    private void SetCell(RowBuilder row, int column, StoredCell cell)
    {
        var culture = CultureInfo.InvariantCulture;
        var format = workbook.FormatOf(cell.Style);
        switch (cell.Type)
        {
            // Left empty, a price that was never calculated would pass as a market order.
            case var _ when IsUncalculated(cell):
                row.Set(column, $"={cell.Formula} (not calculated)");
                break;
            case "n" when double.TryParse(cell.Value, NumberStyles.Float, culture, out var number):
                format.SetCell(row, column, number, workbook.CountsFrom1904);
                break;
            case "s" when !string.IsNullOrEmpty(cell.Value):
                row.Set(column, workbook.SharedText(int.TryParse(cell.Value, culture, out var index) ? index : -1));
                break;
            case "b" when cell.Value is "0" or "1":
                row.Set(column, cell.Value == "1" ? bool.TrueString : bool.FalseString);
                break;
            case "d" when cell.Value is [_, _, _, _, '-', ..] && DateTimeOffset.TryParse(cell.Value, culture, out var moment):
                format.SetCell(row, column, moment.DateTime);
                break;
            case "e" when string.IsNullOrEmpty(cell.Value):
                row.Set(column, "#VALUE!");
                break;
            default:
                row.Set(column, cell.Value);
                break;
        }
    }

    // An empty text is a proper result. Some programs that cannot calculate store 0 or an empty text in place of one.
    private bool IsUncalculated(StoredCell cell) =>
        cell.Formula is not null
        && cell.Value switch
        {
            null => true,
            "" => cell.Type is not ("str" or "inlineStr") || workbook.AwaitsCalculation,
            "0" => cell.Type == "n" && workbook.AwaitsCalculation,
            _ => false,
        };

    private struct StoredCell
    {
        public string Type;
        public int Style;
        public string? Value;
        public string? Formula;
    }
}
