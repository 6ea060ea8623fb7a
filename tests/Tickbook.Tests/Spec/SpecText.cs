using System.Net;
using System.Text.RegularExpressions;

namespace Tickbook.Tests;

/// <summary>The exchange's texts, read in the plainest way and without the importer, as a reviewer would.</summary>
internal static partial class SpecText
{
    public static string Of(string name) =>
        WebUtility.HtmlDecode(Underlining().Replace(File.ReadAllText(Corpus.PathOf($"spec/{name}.txt")), ""));

    /// <summary>The part between two headings; to the end if there is no second.</summary>
    public static string Between(this string text, string from, string? to = null)
    {
        var start = text.IndexOf(from, StringComparison.Ordinal);
        return to is null ? text[start..] : text[start..text.IndexOf(to, start, StringComparison.Ordinal)];
    }

    public static List<string[]> Rows(this string text) => [.. text.Split('\n').Select(line => line.TrimEnd().Split('\t'))];

    /// <summary>The rows with a group ID in their third cell.</summary>
    public static List<string[]> ProductRows(this string text, int cells) =>
        text.Rows().FindAll(row => row.Length == cells && Group().IsMatch(row[2]));

    public static string[] Ids(string cell) =>
        cell.EndsWith("1/2/4/5", StringComparison.Ordinal) ? [.. "1245".Select(week => cell[..^7] + week)] : [cell];

    [GeneratedRegex("</?u>")]
    private static partial Regex Underlining();

    [GeneratedRegex(@"^[A-Z]{2}\d\d")]
    private static partial Regex Group();
}
