using static Tickbook.Tables.Tests.Shown;

namespace Tickbook.Tables.Tests;

public sealed class XmlFileTests
{
    [Theory]
    [InlineData("<rows>\n<row a='1' b='x &amp; y'/>\n<row b='2' c='3'/>\n</rows>", "a/b/c 2:1/x & y/ 3:/2/3")]
    [InlineData(
        "\n<?xml version='1.0'?>\n<data>\n<row>\n<a>1</a><b/>\n</row>\n<row><a>2</a><b><![CDATA[3]]></b></row></data>",
        "a/b 4:1/ 7:2/3"
    )]
    [InlineData("<r xmlns='urn:x'><meta by='me'/><o a='1'><b unit='EUR'>2</b></o></r>", "a/b 1:1/2")]
    [InlineData("<r><o><a>1</a><b>2</b><b>3</b></o></r>", "a/b 1:the element 'b' stands twice")]
    public void Elements_with_known_attributes_or_children_are_rows(string xml, string expected) =>
        Assert.Equal(expected, Read(xml, Abc));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    public void The_declared_encoding_may_be_any(string form) =>
        Assert.Equal(
            "a/b 1:Müller/1",
            Read(Saved.As(form, $"<?xml version='1.0' encoding='{form}'?><r><o a='Müller' b='1'/></r>"), Abc)
        );

    [Theory]
    [InlineData(0, "t: has a DTD, which is never read")]
    [InlineData(5000, "t: the XML cannot be read. It has a DTD.")]
    public void No_DTD_is_read_and_so_no_entity_names_a_file(int commentLength, string expected)
    {
        using var scratch = new ScratchFolder();
        var other = Path.Join(scratch.Root, "other.txt");
        File.WriteAllText(other, "1");
        var dtd = $"<!DOCTYPE r [<!ENTITY e SYSTEM '{new Uri(other)}'>]>";

        AssertRefused(expected, $"<!--{new string('x', commentLength)}-->{dtd}<r><o><a>&e;</a><b>2</b></o></r>");
    }

    [Theory]
    [InlineData("<r>\n<o a='1' b='2'/>\n<o a='1' b='2", "t:3: the XML cannot be read")]
    [InlineData("<r><o x='1'/></r>", "t: is XML, but none of its elements has two known columns")]
    [InlineData("<!DOCTYPE html><html></html>", "t: is a web page")]
    public void Other_XML_is_refused_with_the_reason(string xml, string expected) => AssertRefused(expected, xml);

    [Fact]
    public void Passing_a_limit_names_it()
    {
        AssertRefused(
            "t: has an element whose text or attributes are longer than the limit of 1 MiB",
            $"<?xml version='1.0'?><r a='{new string('x', 2 << 20)}'/>"
        );
        AssertRefused(
            "t:1: the XML cannot be read. Its elements are nested deeper than the limit of 64",
            "<?xml version='1.0'?>" + string.Concat(Enumerable.Repeat("<r>", 100))
        );
    }

    [Fact]
    public void A_known_column_that_the_first_rows_lack_is_a_fault_and_not_lost()
    {
        var xml = $"<r>{string.Concat(Enumerable.Repeat("<o a='1' b='2'/>", 1000))}\n<o a='1' b='2' c='3'/></r>";

        Assert.EndsWith(" 2:'c' is not among the columns of the first 1000 rows", Read(xml, Abc), StringComparison.Ordinal);
    }
}
