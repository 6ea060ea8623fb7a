using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>The lines that Eurex prints at the top of every page, wherever extraction left them, and the date in them.</summary>
internal sealed partial class PageHeaders
{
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

            // An underlined date is the amendment's date, so it is not lost.
            var printed = line.GetRange(header.Index, header.Length);
            var marked = printed.FindAll(letter =>
                letter.Mark == Mark.Struck || (letter.Mark == Mark.Inserted && char.IsLetter(letter.Value))
            );
            if (marked.Exists(letter => char.IsLetterOrDigit(letter.Value)))
            {
                Marked.Add(new PlacedRemark(line[0].Place, marked.Text().Trim()));
            }

            Body.AddRange([.. line[..header.Index], .. line[(header.Index + header.Length)..]]);
        }
    }

    /// <summary>The text without these lines.</summary>
    public List<Letter> Body { get; } = [];

    /// <summary>The marked words in these lines.</summary>
    public List<PlacedRemark> Marked { get; } = [];

    /// <summary>The place of the first "As of", if there is one.</summary>
    public int? Place => dates.Count > 0 ? dates[0].Place : null;

    /// <summary>The date, if every "As of" plainly gives the same one. If not, <paramref name="whyNot"/> says so.</summary>
    public DateOnly? FindDate(out string whyNot)
    {
        var days = dates.ConvertAll(date => date.Struck ? null : Dates.Find(date.Text));
        var odd = days.FindIndex(day => day is null || day != days[0]);
        whyNot = odd switch
        {
            < 0 => dates.Count == 0 ? "there is no \"As of\" header" : "",
            _ when days[odd] is null => $"the header \"As of {dates[odd].Text}\" is redlined or no plain date",
            _ => $"the headers give both {dates[0].Text} and {dates[odd].Text}",
        };
        return whyNot == "" ? days[0] : null;
    }

    [GeneratedRegex(@"(?<=As of|Stand) *[\r\n]+(?= *[0-9])")]
    private static partial Regex WrapBeforeDate();

    [GeneratedRegex(
        @"\b(?:As of|Stand:?) (?<date>[0-9]+(?: ?[.-][0-9]+){2,}(?: [0-9]+(?:\.[0-9]+)+)?)(?= *(?:[\t\r\n|·–-]|Page|Seite|$))"
    )]
    private static partial Regex DateAmongOthers();

    [GeneratedRegex(
        """
            ^\s*(?:(?>
                Eurex\s?\d+[a-z]?\b
              | (?:Page|Seite)\s+\d+(?:\s*(?:of|von|/)\s*\d+)?
              | (?:As\s+of|Stand(?:\s+vom)?):?\s+
                (?<date>(?:[\d.,/\s-]|(?:Jan|Feb|M[aä]r|Apr|Ma[yi]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])[a-z]*)+)
              | Contract\s+Specifications\s+for\s+Futures\s+Contracts(?:\s+and(?:\s+Options(?:\s+Contracts(?:\s+at)?)?)?)?
              | (?:(?:(?:and\s+)?Options\s+)?Contracts\s+)?(?:at\s+|(?<=at\s+))Eurex\s+Deutschland
              | (?:and|und\s+der)\s+Eurex\s+Z\w+rich
              | Kontraktspezifikationen\s+für\s+Futures-Kontrakte
              | (?:und\s+)?(?:Optionskontrakte\s+)?an\s+der\s+Eurex\s+Deutschland | und\s+Optionskontrakte
            )(?>[\s,|·–\uFDD0-\uFDEF-]*))+$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Header();
}
