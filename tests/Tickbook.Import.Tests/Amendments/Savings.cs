using System.Text;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Tests.Amendments;

/// <summary>One text as different editors and extraction tools would save it.</summary>
internal static partial class Savings
{
    public static IEnumerable<(string Name, byte[] Content)> Of(string text)
    {
        var tabs = TableRule().Replace(text, "").Replace(" | ", "\t").Replace("| ", "").Replace(" |", "");
        (string Name, string Text)[] texts =
        [
            ("CRLF", text.Replace("\n", "\r\n")),
            ("CR", text.Replace('\n', '\r')),
            ("no-break spaces", text.Replace(' ', '\u00A0')),
            ("del and ins", Struck().Replace(text, "<del>$1</del>").Replace("u>", "ins>")),
            ("tabs", tabs),
            ("bars", Rows().Replace(tabs, row => $"| {row.Value.Replace("\t", " | ")} |")),
            ("HTML rows", Rows().Replace(tabs, row => $"<tr><td>{row.Value.Replace("\t", "</td><td>")}</td></tr>")),
            ("spaces", tabs.Replace('\t', ' ')),
            ("a cell a line", Rows().Replace(tabs, row => row.Value.Trim('\t').Replace('\t', '\n'))),
            ("no blank lines", BlankLines().Replace(text, "\n")),
            ("wrapped at 72", LongLine().Replace(tabs.Replace('\t', ' '), "$1\n")),
            ("page headers", Rows().Replace(tabs, "$0\n\fEurex14e\n\nPage 7")),
        ];
        return
        [
            .. texts.Select(saved => (saved.Name, Encoding.UTF8.GetBytes(saved.Text))),
            ("byte-order mark", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)]),
            ("UTF-16", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]),
            ("Windows-1252", CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text)),
        ];
    }

    [GeneratedRegex(@"^\|-.*\n", RegexOptions.Multiline)]
    private static partial Regex TableRule();

    [GeneratedRegex("~~(.*?)~~")]
    private static partial Regex Struck();

    [GeneratedRegex(@"^.*\t.*$", RegexOptions.Multiline)]
    private static partial Regex Rows();

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex BlankLines();

    [GeneratedRegex("(?=.{73})(.{40,72}) ")]
    private static partial Regex LongLine();
}
