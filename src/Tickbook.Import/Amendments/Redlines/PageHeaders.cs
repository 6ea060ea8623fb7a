using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>The lines that Eurex prints at the top of every page, wherever extraction left them, and the date in them.</summary>
internal sealed partial class PageHeaders
{
    private static readonly string[] DateFormats = ["d.M.yyyy", "yyyy-MM-dd", "d MMMM yyyy", "MMMM d, yyyy", "d MMM yyyy"];

    private readonly List<(string Text, bool Struck, int Place)> dates = [];

    public PageHeaders(List<Letter> letters)
    {
        foreach (var line in letters.Replace(WrapBeforeDate(), " ").Lines())
        {
            // A header with other words beside the date still gives it; those words are left to be read or reported.
            var text = line.Text();
            var header = Header().Match(text) is { Success: true } whole ? whole : DateAmongOthers().Match(text);
            foreach (Capture date in header.Groups["date"].Captures)
            {
                var struck = line.GetRange(date.Index, date.Length).Exists(letter => letter.Mark == Mark.Struck);
                dates.Add((date.Value.Trim(), struck, line[0].Place));
            }

            Body.AddRange([.. line[..header.Index], .. line[(header.Index + header.Length)..]]);
        }
    }

    /// <summary>The text without these lines.</summary>
    public List<Letter> Body { get; } = [];

    /// <summary>The place of the first "As of", if there is one.</summary>
    public int? Place => dates.Count > 0 ? dates[0].Place : null;

    /// <summary>The date, if every "As of" plainly gives the same one. If not, <paramref name="whyNot"/> says so.</summary>
    public DateOnly? FindDate(out string whyNot)
    {
        var days = dates.ConvertAll(date => date.Struck ? null : Parse(date.Text));
        var odd = days.FindIndex(day => day is null || day != days[0]);
        whyNot = odd switch
        {
            < 0 => dates.Count == 0 ? "there is no \"As of\" header" : "",
            _ when days[odd] is null => $"the header \"As of {dates[odd].Text}\" is redlined or no plain date",
            _ => $"the headers give both {dates[0].Text} and {dates[odd].Text}",
        };
        return whyNot == "" ? days[0] : null;
    }

    private static DateOnly? Parse(string text) =>
        DateOnly.TryParseExact(text, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out var day)
            ? day
            : null;

    [GeneratedRegex(@"(?<=As of) *[\r\n]+(?= *[0-9])")]
    private static partial Regex WrapBeforeDate();

    [GeneratedRegex(@"\bAs of (?<date>[0-9]+(?: ?[.-][0-9]+){2,}(?: [0-9]+(?:\.[0-9]+)+)?)(?= *(?:[\t\r\n|·–-]|Page|$))")]
    private static partial Regex DateAmongOthers();

    [GeneratedRegex(
        """
            ^\s*(?:(?>
                Eurex\s?\d+[a-z]?\b
              | (?:Page|Seite)\s+\d+(?:\s*(?:of|/)\s*\d+)?
              | As\s+of:?\s+(?<date>(?:[\d.,/\s-]|(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)[a-z]*)+)
              | Contract\s+Specifications\s+for\s+Futures\s+Contracts(?:\s+and(?:\s+Options(?:\s+Contracts(?:\s+at)?)?)?)?
              | (?:(?:(?:and\s+)?Options\s+)?Contracts\s+)?(?:at\s+|(?<=at\s+))Eurex\s+Deutschland
              | and\s+Eurex\s+Z\w+rich
            )(?>[\s,|·–-]*))+$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Header();
}
