using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Tickbook.Tables.Tests;

/// <summary>Writes the smallest .xlsx that holds typed cells.</summary>
internal static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A number under one of Excel's built-in formats: 9 is "0%", 14 a date, 17 "mmm-yy", 21 a time, 22 both.</summary>
    public sealed record Formatted(double Value, int Format);

    public static byte[] Of(params object?[][][] sheets) => OfXml([.. sheets.Select(rows => string.Concat(rows.Select(Row)))]);

    public static byte[] OfXml(params string[] sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var names = numbers.Select(n => $"<sheet name='Sheet{n}' sheetId='{n}' r:id='r{n}'/>");
        var links = numbers.Select(n =>
            $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>"
        );
        var formats = Enumerable.Range(0, 23).Select(format => $"<xf numFmtId='{format}' applyNumberFormat='1'/>");
        return Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{string.Concat(names)}</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(links)}"
                    + $"<Relationship Id='s' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"
            ),
            ("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs>{string.Concat(formats)}</cellXfs></styleSheet>"),
            .. numbers.Select(n =>
                ($"xl/worksheets/sheet{n}.xml", $"<worksheet xmlns='{Main}'><sheetData>{sheets[n - 1]}</sheetData></worksheet>")
            ),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name, CompressionLevel.Fastest).Open());
                writer.Write(text);
            }
        }

        return packed.ToArray();
    }

    private static string Row(object?[] cells, int row) =>
        $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => Cell(cell, $"{(char)('A' + column)}{row + 1}")))}</row>";

    private static string Cell(object? cell, string place) =>
        cell switch
        {
            null => "",
            "#N/A" => $"<c r='{place}' t='e'><v>#N/A</v></c>",
            string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            DateTime moment => Cell(new Formatted(moment.ToOADate(), 22), place),
            Formatted number => FormattableString.Invariant($"<c r='{place}' s='{number.Format}'><v>{number.Value:R}</v></c>"),
            _ => Cell(new Formatted(Convert.ToDouble(cell, CultureInfo.InvariantCulture), 0), place),
        };
}
