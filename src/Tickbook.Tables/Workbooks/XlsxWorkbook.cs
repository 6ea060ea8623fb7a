using System.Buffers;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Tickbook.Tables;

/// <summary>
/// An .xlsx workbook: a zip archive of XML parts. What its sheets share is held in memory, and the sheets are not.
/// </summary>
internal sealed class XlsxWorkbook
{
    private const string Links = "_rels/workbook.xml.rels";

    private readonly SourceFile file;
    private readonly ZipArchive zip;
    private readonly List<Worksheet> sheets = [];
    private readonly List<NumberFormat> styles = [];
    private readonly ArrayBufferWriter<byte> texts = new();
    private readonly List<int> textBounds = [0];
    private long bytesInMemory;

    private XlsxWorkbook(SourceFile file, ZipArchive zip)
    {
        this.file = file;
        this.zip = zip;
        var folder = FolderOfParts(zip)!;
        var links = ReadLinks(folder);
        ReadSheetList($"{folder}workbook.xml", links);
        ReadStyles(links.Find(link => link.Kind == "styles")?.Path ?? $"{folder}styles.xml");
        ReadSharedTexts(links.Find(link => link.Kind == "sharedStrings")?.Path ?? $"{folder}sharedStrings.xml");
    }

    /// <summary>Whether days count from 1904, as on old Macs, and not from 1900.</summary>
    public bool CountsFrom1904 { get; private set; }

    /// <summary>Set by programs that write formulas but cannot calculate them. Excel clears it when it saves.</summary>
    public bool AwaitsCalculation { get; private set; }

    public static bool IsOne(ZipArchive zip) => FolderOfParts(zip) is not null;

    public static IEnumerable<Table> Read(SourceFile file, ZipArchive zip)
    {
        try
        {
            return WorksheetTable.Read(file, new XlsxWorkbook(file, zip).sheets);
        }
        catch (XmlException fault)
        {
            throw WorksheetTable.Damaged(file, fault.Message);
        }
    }

    public static ZipArchiveEntry? FindPart(ZipArchive zip, string path) =>
        zip.GetEntry(path)
        ?? zip.Entries.FirstOrDefault(part =>
            part.FullName.Replace('\\', '/').TrimStart('/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The text of an <c>si</c> or <c>is</c> element, whose parts may differ in font. Moves past the element.</summary>
    public static string ReadText(XmlReader xml)
    {
        var text = "";
        for (var depth = xml.EnterElement(); xml.MoveToInnerElement(depth);)
        {
            switch (xml.LocalName)
            {
                case "t":
                    text += xml.ReadElementContentAsString();
                    break;
                case "r":
                    xml.Read();
                    break;
                default:
                    // This includes rPh, which holds the pronunciation of a Japanese text.
                    xml.SkipElement();
                    break;
            }
        }

        // A character that XML does not allow is written like _x000D_.
        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
    }

    public NumberFormat FormatOf(int style) => style >= 0 && style < styles.Count ? styles[style] : NumberFormat.General;

    public ReadOnlySpan<byte> SharedText(int index) =>
        index >= 0 && index < textBounds.Count - 1
            ? texts.WrittenSpan[textBounds[index]..textBounds[index + 1]]
            : throw WorksheetTable.Damaged(file, "a cell names a text that is missing");

    // Excel puts the parts in a folder, and some other programs do not.
    private static string? FolderOfParts(ZipArchive zip) =>
        Array.Find(["xl/", ""], folder => FindPart(zip, folder + Links) is not null);

    private static bool IsTrue(string? flag) => flag is "1" or "true";

    private List<Link> ReadLinks(string folder)
    {
        var links = new List<Link>();
        foreach (var xml in Elements(folder + Links))
        {
            if (xml.LocalName == "Relationship" && xml.GetAttribute("Target") is { } target)
            {
                var path = target.StartsWith('/') ? target[1..] : folder + target;
                links.Add(new Link(xml.GetAttribute("Id"), xml.GetAttribute("Type")?.Split('/')[^1], path));
            }
        }

        return links;
    }

    private void ReadSheetList(string path, List<Link> links)
    {
        foreach (var xml in Elements(path))
        {
            CountsFrom1904 |= xml.LocalName == "workbookPr" && IsTrue(xml.GetAttribute("date1904"));
            AwaitsCalculation |= xml.LocalName == "calcPr" && IsTrue(xml.GetAttribute("fullCalcOnLoad"));

            // A module of macros may be listed as a sheet with an empty ID.
            if (xml.LocalName == "sheet" && xml.Attributes().GetValueOrDefault("id") is not "" and var id)
            {
                AddSheet(xml.GetAttribute("name") ?? "", links.Find(link => link.Id == id));
            }
        }
    }

    private void AddSheet(string name, Link? link)
    {
        // A chart may have a sheet of its own.
        if (link is { Kind: not "worksheet" })
        {
            return;
        }

        var part = FindPart(zip, link?.Path ?? "") ?? throw WorksheetTable.Damaged(file, $"the sheet '{name}' is missing");
        if (part.Length > TableLimits.WorkbookBytes)
        {
            throw WorksheetTable.TooLarge(file, "the unpacked size of a sheet", TableLimits.WorkbookBytes);
        }

        sheets.Add(new Worksheet(name, () => new XlsxSheetReader(file, this, part.Open())));
    }

    private void ReadStyles(string path)
    {
        var ownFormats = new Dictionary<int, NumberFormat>();
        var list = "";
        foreach (var xml in Elements(path))
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            var id = xml.NumberAttribute("numFmtId") ?? 0;
            if ((list, xml.LocalName) is ("numFmts", "numFmt"))
            {
                ownFormats[id] = new NumberFormat(xml.GetAttribute("formatCode") ?? "");
            }
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
            {
                styles.Add(ownFormats.GetValueOrDefault(id) ?? NumberFormat.BuiltIn(id));
            }
        }
    }

    private void ReadSharedTexts(string path)
    {
        using var xml = OpenPart(path);
        if (xml?.MoveToContent() != XmlNodeType.Element)
        {
            return;
        }

        for (var depth = xml.EnterElement(); xml.MoveToInnerElement(depth);)
        {
            Encoding.UTF8.GetBytes(ReadText(xml), texts);
            textBounds.Add(texts.WrittenCount);
        }
    }

    // The reader, standing on each element of a part in turn.
    private IEnumerable<XmlReader> Elements(string path)
    {
        using var xml = OpenPart(path);
        while (xml?.MoveToInnerElement(-1) == true)
        {
            yield return xml;
            xml.Read();
        }
    }

    private XmlReader? OpenPart(string path)
    {
        var part = FindPart(zip, path);
        bytesInMemory += Math.Min(part?.Length ?? 0, TableLimits.WorkbookBytes);
        if (bytesInMemory > TableLimits.WorkbookTextBytes)
        {
            throw WorksheetTable.TooLarge(file, "the unpacked size of its texts", TableLimits.WorkbookTextBytes);
        }

        return part is null ? null : XmlReader.Create(part.Open(), XmlReading.Settings);
    }

    private sealed record Link(string? Id, string? Kind, string Path);
}
