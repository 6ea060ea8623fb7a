using System.Globalization;
using System.Xml;

namespace Tickbook.Tables;

/// <summary>Ways to walk through XML that keep to the limit on its depth.</summary>
internal static class XmlReading
{
    private const int NoContent = int.MaxValue;

    /// <summary>No DTD is read, and so no entity can name another file or expand into a huge text.</summary>
    public static XmlReaderSettings Settings =>
        new()
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            CloseInput = true,
        };

    /// <summary>
    /// Moves past the start tag on which the reader stands. The result is for <see cref="MoveToInnerElement"/>.
    /// </summary>
    public static int EnterElement(this XmlReader xml)
    {
        var depth = xml.IsEmptyElement ? NoContent : xml.Depth;
        xml.Read();
        return depth;
    }

    /// <summary>
    /// Moves on to a start tag within the element that was entered, unless the reader stands on one. If there is none, this
    /// moves past that element's end tag and returns false. A depth of -1 stands for the whole document.
    /// </summary>
    public static bool MoveToInnerElement(this XmlReader xml, int depth)
    {
        for (; depth != NoContent && !xml.EOF; xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                RequireDepth(xml);
                return true;
            }

            if (xml.NodeType == XmlNodeType.EndElement && xml.Depth == depth)
            {
                xml.Read();
                return false;
            }
        }

        return false;
    }

    /// <summary>Moves past the element on which the reader stands.</summary>
    public static void SkipElement(this XmlReader xml)
    {
        for (var depth = xml.EnterElement(); xml.MoveToInnerElement(depth);)
        {
            xml.Read();
        }
    }

    public static void RequireDepth(XmlReader xml)
    {
        if (xml.Depth > TableLimits.XmlDepth)
        {
            throw new XmlException($"Its elements are nested deeper than {TableLimits.Counted(TableLimits.XmlDepth)}.");
        }
    }

    public static int? NumberAttribute(this XmlReader xml, string name) =>
        int.TryParse(xml.GetAttribute(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>The element's attributes by their names without prefix.</summary>
    public static OrderedDictionary<string, string> Attributes(this XmlReader xml)
    {
        var attributes = new OrderedDictionary<string, string>(xml.AttributeCount, StringComparer.Ordinal);
        while (xml.MoveToNextAttribute())
        {
            if (xml.Prefix is not ("xmlns" or "xsi") && xml.Name != "xmlns")
            {
                attributes.TryAdd(xml.LocalName, xml.Value);
            }
        }

        xml.MoveToElement();
        return attributes;
    }
}
