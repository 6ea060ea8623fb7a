using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Reads what states no rule (headings, the legend, omissions, standing notes), and knows where the reader is.</summary>
internal sealed partial class Outline : IContentReader
{
    private const string TitleWord = @"(?:\p{Lu}[\p{L}-]*|\([\p{L}-]+\)|a|and|for|in|of|on|the|to|with)";
    private const string Title = TitleWord + "(?: " + TitleWord + ")*";

    private (string Number, string Title) section = ("", "");
    private Passage? afterHeading;

    /// <summary>The header of the table that rows now belong to. It outlasts page breaks, omissions and faulty rows.</summary>
    public object? Table { get; set; }

    /// <summary>The last annex that was named, like "Annex B".</summary>
    public string? Annex { get; private set; }

    /// <summary>The number of the present section if its title has these words, else the number that it usually has.</summary>
    public string Section(string title, string usual) =>
        section.Title.Contains(title, StringComparison.OrdinalIgnoreCase) ? section.Number : usual;

    public Passage? Read(Passage passage)
    {
        if (passage.Match(Note()) is { } note)
        {
            return passage.After(note);
        }

        if (passage.Match(AnnexHeading()) is { } annex)
        {
            (Annex, Table) = ($"Annex {annex.Groups["letter"].Value}", null);
            return passage.After(annex);
        }

        var line = passage.Text.Text[passage.Start..passage.Text.NextLine(passage.Start)].TrimEnd();
        if (Heading().Match(line) is { Success: true } heading)
        {
            line = heading.Value;
            (section, Table) = ((heading.Groups["number"].Value, heading.Groups["title"].Value), null);
        }
        else if (afterHeading == passage && (passage.Gap == Gap.Line || section.Title == "") && TitleAlone().IsMatch(line))
        {
            section.Title += " " + line;
        }
        else if (!Caption().IsMatch(line))
        {
            return null;
        }

        return afterHeading = passage.After(passage.Start + line.Length);
    }

    /// <summary>Rows under a header that was not understood must not be read as those of the table before.</summary>
    public void Skip(string line) => Table = ColumnTitle().IsMatch(line) ? null : Table;

    [GeneratedRegex(
        @"\G(?:\[…\]"
            + "|Amendments are marked as follows:?|Insertions are underlined[.;,]?|Deletions are crossed out\\.?"
            + "|All times (?:are )?(?:in )?CET\\.?|GBX: Pence Sterling\\.?"
            + @"|Stock options with (?:\w+ )?Premium Thresholds?(?: \(Subsection [0-9.]+\))?"
            + "|(?:The following subpart contains|The table referenced below stipulates|The information regarding the below"
            + "|The group ID as well as the cash market ID shall be assigned)"
            + Spelling.PlainWords
            + @"\.)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Note();

    [GeneratedRegex(
        @"\GAnnex (?<letter>[A-Z])\b:?(?: in relation to (?:Subsection [0-9.]+ of )?(?:the )?Contract Specifications:?"
            + @"| Allocation Scheme(?: \([^()]{0,100}\))? and Path Priority(?: \([^()]{0,100}\))?)?"
    )]
    private static partial Regex AnnexHeading();

    [GeneratedRegex(
        @"^(?:(?:Sub)?[Pp]art (?<number>[0-9.]+):?|(?<number>[0-9.]+) (?:Sub)?[Pp]art:?|(?<number>[1-9][0-9]?(?:\.[0-9]{1,2}){2,}))"
            + "(?: (?!Annex )(?<title>"
            + Title
            + @"))?(?=$| Annex | \[…\])"
    )]
    private static partial Regex Heading();

    [GeneratedRegex("^" + Title + "$")]
    private static partial Regex TitleAlone();

    [GeneratedRegex(@"^(?:\p{Lu}[\p{L}-]* ){1,4}(?:Futures|Options)(?: Contracts)?$")]
    private static partial Regex Caption();

    [GeneratedRegex(@"\b(?:Product|Group)[- ]?ID\b")]
    private static partial Regex ColumnTitle();
}
