using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>
/// Reads the entry interval of off-book futures: for each limit, a share of the margin and a list of percentages.
/// </summary>
internal sealed partial class EntryIntervalReader(AmendmentReading reading) : IContentReader
{
    private const string Percent =
        $"(?:(?<old>(?>{Figures.DigitsOrWords}))(?: ?%)? )?(?<percent>{Figures.DigitsOrWords})(?: ?%| per ?cent)";

    private const string References = "(?<references>.{0,400}?)";

    private readonly EntryIntervals intervals = new(reading);
    private string? side;

    public Passage? Read(Passage passage)
    {
        if (
            (passage.Match(Margin()) ?? passage.Match(Extremes()) ?? passage.Match(Widening())) is { } sentence
            && IsSound(sentence)
        )
        {
            side = sentence.Groups["side"].Success ? sentence.Groups["side"].Value : side;
            reading.Outline.Table = this;
            if (sentence.Groups["percent"].Success && !passage.IsStruck)
            {
                intervals.AddMargin(Value(sentence, passage), passage.Place);
            }

            return passage.After(sentence);
        }

        return reading.Outline.Table == this && side is not null ? ReadItem(passage, side) : null;
    }

    public void Finish() => intervals.State();

    // References to other clauses are passed over; a percentage or a further sentence among them would be a rule of its own.
    private static bool IsSound(Match match) =>
        !match.Groups["references"].Captures.Any(words => FurtherRule().IsMatch(words.Value))
        && (match.Groups["percent"] is not { Success: true } share || Figures.Value(share.Value) <= 100);

    private Passage? ReadItem(Passage passage, string limit)
    {
        if (Item().Match(passage.Text.Text, passage.Start) is not { Success: true } item || !IsSound(item))
        {
            return null;
        }

        var list = item.Groups["list"];
        var unknown = new List<string>();
        var subjects = Subjects(list.Value, unknown);
        var struck = passage.StruckIn(list).SelectMany(text => Subjects(text, [])).ToList();
        var clause = "§" + reading.Outline.Section("Entry Interval", "3.1.1");
        if (passage.IsStruck)
        {
            subjects.ForEach(subject => intervals.Strike(subject, passage.Place, clause));
            return passage.After(item);
        }

        var percent = Value(item, passage);
        subjects.ForEach(subject => intervals.Add(subject, limit, percent, passage.Place, clause));
        struck.ForEach(subject => intervals.Strike(subject, passage.Place, clause));
        unknown.ForEach(name => reading.NotUnderstood(passage.Place, $"{name} (no group or product class of the rulebook)"));
        return passage.After(item);
    }

    private List<Scope> Subjects(string list, List<string> unknown)
    {
        var subjects = Spelling.GroupsIn(list).Select(group => Scopes.Group(group.Value)).ToList();
        foreach (var name in Separator().Split(list).Select(name => name.Trim()).Where(name => name.Any(char.IsLetterOrDigit)))
        {
            if (reading.Known.FindClass(name) is { } productClass)
            {
                subjects.Add(Scopes.Class(productClass));
            }
            else
            {
                unknown.Add(name);
            }
        }

        return subjects;
    }

    private decimal Value(Match match, Passage passage)
    {
        if (match.Groups["old"].Success)
        {
            reading.OldAndNew(passage.Place, "A percentage", match.Groups["old"].Value, match.Groups["percent"].Value);
        }

        return Figures.Value(match.Groups["percent"].Value);
    }

    [GeneratedRegex(
        @"\GThe (?<side>upper|lower) limit of the admitted entry interval results from the daily settlement price"
            + References
            + "(?:plus|minus) an amount of "
            + Percent
            + " of the margin parameter"
            + References
            + @"\.(?= [A-Z\[]|$)"
    )]
    private static partial Regex Margin();

    [GeneratedRegex(@"\. [A-Z\[]|%|per ?cent")]
    private static partial Regex FurtherRule();

    [GeneratedRegex(
        @"\GIf the daily (?:high|low) " + References + "synthetic daily (?:high|low)" + References + @"\.(?= [A-Z\[]|$)"
    )]
    private static partial Regex Extremes();

    [GeneratedRegex(@"\GIn order to determine the (?<side>upper|lower) limit" + References + "(?:increased|reduced) by:?")]
    private static partial Regex Widening();

    [GeneratedRegex(@"\G(?:[^\w\s\[] ?)?" + Percent + @" in (?:the )?case of (?<list>[^;.%\[]{1,2000}?)(?:[;.]|(?= \[…\])|$)")]
    private static partial Regex Item();

    [GeneratedRegex(
        @"(?:Futures Contracts on shares )?with (?:the )?group[- ]?IDs?|as assigned pursuant to Annex [A-Z]|,|\band\b|"
            + Spelling.GroupId,
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Separator();
}
