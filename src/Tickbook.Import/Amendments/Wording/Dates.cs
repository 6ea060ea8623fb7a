using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Dates and months as English and German amendments write them.</summary>
internal static partial class Dates
{
    public const string Month = $"(?:{English}|{German})";

    public const string Pattern =
        @"(?:[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}"
        + $@"|[0-9]{{1,2}}(?:\.|st|nd|rd|th)? {Month} [0-9]{{4}}|{Month} [0-9]{{1,2}}(?:st|nd|rd|th)?, [0-9]{{4}})";

    private const string English = "January|February|March|April|May|June|July|August|September|October|November|December";
    private const string German = "Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember";

    private static readonly string[] Formats = ["d.M.yyyy", "yyyy-MM-dd", "d MMMM yyyy", "MMMM d, yyyy", "d MMM yyyy"];

    public static DateOnly? Find(string text)
    {
        var plain = Ordinal().Replace(GermanMonth().Replace(text, month => InEnglish(month.Value)), "");
        var isDate = DateOnly.TryParseExact(
            plain,
            Formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AllowWhiteSpaces,
            out var day
        );
        return isDate && day.Year is >= 1900 and < 9999 ? day : null;
    }

    public static string InEnglish(string month) =>
        Array.IndexOf(German.Split('|'), month) is >= 0 and var index ? English.Split('|')[index] : month;

    [GeneratedRegex($@"\b(?:{German})\b")]
    private static partial Regex GermanMonth();

    [GeneratedRegex(@"(?<=[0-9])(?:st|nd|rd|th|\.(?= [A-Z]))")]
    private static partial Regex Ordinal();
}
