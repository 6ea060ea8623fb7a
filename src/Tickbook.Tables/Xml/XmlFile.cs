using System.Text;
using System.Xml;

namespace Tickbook.Tables;

/// <summary>
/// An element that has been read to its end. Its cells are its attributes and the children that hold only text.
/// </summary>
internal sealed record XmlRow(string Element, NamedRow Row);

/// <summary>XML in which each row is an element, such as a Flex statement of Interactive Brokers.</summary>
internal static class XmlFile
{
    public static bool Recognises(SourceFile file)
    {
        // A table may have headers such as <DATE>,<OPEN>, and a log may start a line with <20240109-08:00:00, FIX...>.
        var text = CellText.Trim(file.Head);
        return text is [(byte)'<', (byte)'?' or (byte)'!', ..]
            || (
                text is [(byte)'<', var first, ..]
                && char.IsAsciiLetter((char)first)
                && text.IndexOf((byte)'>') is > 0 and var end
                && CellText.Trim(text[(end + 1)..]) is [(byte)'<', ..]
                && (text.IndexOf("</"u8) >= 0 || text.IndexOf("/>"u8) >= 0)
            );
    }

    public static IEnumerable<Table> Read(SourceFile file)
    {
        var start = CellText.Decode(file.Head[..Math.Min(file.Head.Length, 4096)]);
        if (Refusal(start) is { } cause)
        {
            file.Skip(cause);
            yield break;
        }

        var isFlex = FlexStatement.Recognises(start);
        using var rows = (isFlex ? FlexStatement.Trades(file, Elements(file)) : RepeatedElement(file)).GetEnumerator();
        var table = isFlex
            ? InteractiveBrokers.Table(file, rows, TableForm.Xml, FlexStatement.Description)
            : new NamedRowTable(file, rows, TableForm.Xml, "XML");
        if (table.Header.Count == 0)
        {
            file.Skip("is XML, but none of its elements has two known columns as attributes or as children");
            yield break;
        }

        yield return table;
    }

    private static string? Refusal(string start)
    {
        if (start.Contains("<html", StringComparison.OrdinalIgnoreCase) || start.Contains("<table>", StringComparison.Ordinal))
        {
            return "is a web page: save its table as CSV or .xlsx";
        }

        if (start.Contains("urn:schemas-microsoft-com:office:spreadsheet", StringComparison.Ordinal))
        {
            return "is a spreadsheet in Excel 2003's XML: save it as .xlsx or CSV";
        }

        return start.Contains("<!DOCTYPE", StringComparison.Ordinal)
            ? "has a DTD, which is never read: remove its <!DOCTYPE>"
            : null;
    }

    // The rows are the elements named like the first one that has two known columns, and any others that have as many.
    private static IEnumerable<NamedRow> RepeatedElement(SourceFile file)
    {
        (string Element, int Known) first = ("", 2);
        foreach (var (element, row) in Elements(file))
        {
            if (element == first.Element)
            {
                yield return row;
            }
            else if (file.Shape.CountKnown(row.Cells.Keys) is var known && known >= first.Known)
            {
                first = first.Element.Length == 0 ? (element, known) : first;
                yield return row;
            }
            else if (known > 0)
            {
                file.PassOver("other elements", row.Line);
            }
        }
    }

    // Every element that has cells, when its end is reached.
    private static IEnumerable<XmlRow> Elements(SourceFile file)
    {
        var tooLong = $"has an element whose text or attributes are longer than {TableLimits.InMiB(TableLimits.LineBytes)}";
        var metered = new MeteredStream(file.Content, TableLimits.LineBytes, () => file.Fault(tooLong));
        file.Head.Overlaps(CellText.Trim(file.Head), out var padding);
        var linesAbove = Lines.CountEnds(file.Head[..padding]);
        file.Content.Skip(padding);

        // The text is UTF-8 by now, whatever its declaration says.
        using var xml = XmlReader.Create(new StreamReader(metered, Encoding.UTF8), XmlReading.Settings);
        var open = new Stack<OpenElement>();
        while (Read(file, xml, linesAbove))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                open.Push(new OpenElement(xml.LocalName, linesAbove + ((IXmlLineInfo)xml).LineNumber, xml.Attributes()));
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && !open.Peek().HasChildren)
            {
                open.Peek().Text += xml.Value;
            }

            if ((xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement) && Close(open) is { } row)
            {
                metered.Restart();
                yield return row;
            }
        }
    }

    private static XmlRow? Close(Stack<OpenElement> open)
    {
        var element = open.Pop();
        if (open.TryPeek(out var parent))
        {
            parent.HasChildren = true;
            if (!element.HasChildren && (element.Cells.Count == 0 || element.Text.Length > 0))
            {
                var isNew = parent.Cells.Count > TableLimits.Columns || parent.Cells.TryAdd(element.Name, element.Text);
                parent.Fault ??= isNew ? null : $"the element {SafeText.Quote(element.Name)} stands twice";
                return null;
            }
        }

        return new XmlRow(element.Name, new NamedRow(element.Line, element.Cells) { Fault = element.Fault });
    }

    private static bool Read(SourceFile file, XmlReader xml, int linesAbove)
    {
        try
        {
            XmlReading.RequireDepth(xml);
            return xml.Read();
        }
        catch (XmlException fault)
        {
            var cause = fault.Message.Contains("DTD", StringComparison.Ordinal) ? "It has a DTD." : fault.Message;
            var line = linesAbove + ((IXmlLineInfo)xml).LineNumber;
            throw file.Fault($"the XML cannot be read. {SafeText.Shorten(cause, 200)}", line > 0 ? line : null);
        }
    }

    private sealed record OpenElement(string Name, long Line, OrderedDictionary<string, string> Cells)
    {
        public string Text { get; set; } = "";

        public bool HasChildren { get; set; }

        public string? Fault { get; set; }
    }
}
