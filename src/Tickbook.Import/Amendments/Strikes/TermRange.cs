using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Months to expiry, both ends included, as in "up to three months" or "more than three to 12 months".</summary>
/// <param name="From">Null where the wording leaves it to the range before.</param>
/// <param name="To">Null for no end.</param>
internal readonly partial record struct TermRange(int? From, int? To)
{
    private const string Count = @"(?![0-9]+[.,][0-9]|[0-9]{4})" + Figures.DigitsOrWords;

    private const string MoreThan = "(?:more than|mehr als|über)";

    public static TermRange? Read(ref Passage passage)
    {
        if (Phrase().Match(passage.Text.Text, passage.Start) is not { Success: true } phrase)
        {
            return null;
        }

        int? Months(string group) =>
            phrase.Groups[group] is { Success: true } count
                ? (int)Figures.Value(count.Value) * (phrase.Groups["years"].Success ? 12 : 1)
                : null;

        passage = passage.After(phrase);
        return phrase.Groups["first"].Success
            ? new TermRange(1, 1)
            : new TermRange(Months("from") ?? Months("after") + 1, Months("to"));
    }

    public override string ToString() => To is null ? $"from month {From} on" : $"months {From} to {To}";

    [GeneratedRegex(
        @"\G(?:(?<first>in the first month|im ersten Monat)|(?:of |from |between |von |zwischen )?(?:"
            + $"(?:up to (?:and including )?(?:the first )?|bis (?:zu |einschließlich )?)(?<to>{Count})"
            + $"|(?:{MoreThan} (?<after>{Count})|(?<from>{Count}))(?: months| Monaten)?"
            + $"(?: (?:and )?(?:up )?to | and | (?:und )?bis (?:zu )?| und | ?[-–] ?)(?:and including )?(?<to>{Count})"
            + $"|{MoreThan} (?<after>{Count})"
            + @") (?:months?|Monate?n?|(?<years>years?|Jahre?n?)))\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Phrase();
}
