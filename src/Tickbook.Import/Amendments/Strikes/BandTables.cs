using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>
/// Reads a paragraph's tables of strike intervals. A row holds one or more bands side by side, each followed by a step for
/// each of its terms; a further table adds longer terms, or continues the last after a page break.
/// </summary>
internal sealed partial class BandTables(AmendmentReading reading)
{
    // Some encodings and fonts turn the sign ≤ into one of these others.
    private const string AtMost = "(?:≤|⩽|<=|=|\\?|£|■|\uFFFD)";
    private const string Above = "(?<above>" + Figures.Digits + ")";
    private const string UpTo = "(?<upTo>" + Figures.Digits + ")";

    private readonly PrintedGrid grid = new();

    // The columns of the grid that each band of a row feeds.
    private readonly List<List<List<PrintedBand>>> sections = [];
    private List<TermRange> terms = [];
    private int turn;

    private int Unassigned => terms.Count - sections.Sum(section => section.Count);

    /// <summary>The terms that a header names, if one starts here.</summary>
    public static List<TermRange>? ReadHeader(ref Passage passage)
    {
        var terms = new List<TermRange>();
        var (here, end) = (passage, passage);
        var counted = 0;
        while (true)
        {
            if (TermRange.Read(ref here) is { } range)
            {
                terms.Add(range);
            }
            else if (here.Match(HeaderWord()) is { } word)
            {
                here = here.After(word);
            }
            else
            {
                break;
            }

            var mayEnd = here.StartsLine || here.Match(Band()) is not null || (terms.Count > counted && here.Gap == Gap.Space);
            (end, counted) = mayEnd ? (here, terms.Count) : (end, counted);
        }

        var found = end != passage;
        passage = end;
        return found ? [.. terms.Take(counted).Distinct().OrderBy(range => range.To ?? int.MaxValue)] : null;
    }

    /// <summary>Null if a row does not fit, because an incomplete grid would report regular strikes as irregular.</summary>
    public PrintedGrid? Read(ref Passage passage)
    {
        var here = passage;
        while (true)
        {
            if (ReadHeader(ref here) is { } header)
            {
                Open(header);
            }
            else if (here.Match(Band()) is not { } band)
            {
                break;
            }
            else if (!ReadSteps(ref here, band))
            {
                return null;
            }
        }

        var isOpenEnded = grid.Columns.TrueForAll(column => column.Bands is [.., { UpTo: null }]);
        if (!(isOpenEnded && here.StartsLine) && !here.IsAtEnd && here.Match(Sequel()) is null)
        {
            return null;
        }

        passage = here;
        return grid;
    }

    private void Open(List<TermRange> header)
    {
        if (header.Except(terms).Any())
        {
            (terms, turn) = (header, 0);
            sections.Clear();
            grid.Columns.AddRange(header.Select(range => (range, new List<PrintedBand>())));
        }
    }

    private bool ReadSteps(ref Passage passage, Match band)
    {
        var numbers = passage.Text.Numbers;
        decimal? Limit(string group) => band.Groups[group] is { Success: true } limit ? numbers.Value(limit.Value) : null;
        var above = Limit("above") ?? 0;
        var place = passage.Place;
        var section = Unassigned > 0 ? null : NextSection(above);
        passage = passage.After(band);
        var steps = Steps(ref passage, section?.Count ?? Unassigned);
        if (Unassigned > 0 && above == 0 && steps.Count > 0 && steps.Count <= Unassigned)
        {
            sections.Add(section = [.. grid.Columns.TakeLast(Unassigned).Take(steps.Count).Select(column => column.Bands)]);
        }

        if (section is null || section.Count != steps.Count)
        {
            return false;
        }

        section.Zip(steps).ToList().ForEach(pair => pair.First.Add(new PrintedBand(above, Limit("upTo"), pair.Second, place)));
        return true;
    }

    /// <summary>
    /// The bands of a row belong to the sections from left to right. A section that has all its bands is skipped.
    /// </summary>
    private List<List<PrintedBand>>? NextSection(decimal above)
    {
        for (var tried = 0; tried < sections.Count; tried++)
        {
            if (sections[turn++ % sections.Count] is var section && section[0][^1].UpTo == above)
            {
                return section;
            }
        }

        return null;
    }

    private List<decimal> Steps(ref Passage passage, int wanted)
    {
        var figures = new List<(string Text, Gap Gap, int Place)>();
        while (passage.Match(Step()) is { } step && (figures.Count < wanted || passage.Gap < Gap.Line))
        {
            figures.Add((step.Value, passage.Gap, passage.Place));
            passage = passage.After(step);
        }

        var hasCells = figures is [{ Gap: Gap.Cell }, ..] && (figures.Count > wanted || Unassigned > 0);
        for (var i = figures.Count - 1; hasCells && i > 0; i--)
        {
            if (figures[i].Gap == Gap.Space)
            {
                reading.OldAndNew(figures[i].Place, "A strike interval", figures[i - 1].Text, figures[i].Text);
                figures.RemoveAt(--i);
            }
        }

        var numbers = passage.Text.Numbers;
        return figures.ConvertAll(figure => numbers.Value(figure.Text));
    }

    [GeneratedRegex(
        @"\G(?:Exercise|Prices?|Intervals?|in|for|Terms?|of|\([EA]P\)|Exchange[- ]?Traded|Funds?"
            + "|Ausübungspreisintervalle|Ausübungspreise?|für|Laufzeiten|(?-i:[A-Z]{3}(?: ?[/,] ?[A-Z]{3})*))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HeaderWord();

    [GeneratedRegex(
        $@"\G(?:{Above} ?< ?[EA]P(?: ?{AtMost} ?{UpTo})?|[EA]P ?{AtMost} ?{UpTo}|[EA]P ?> ?{Above}"
            + $"|(?:Up to|Bis(?: zu)?) {UpTo}|(?:Between|Zwischen) {Above} (?:and|und) {UpTo}|(?:More than|Größer(?: als)?"
            + $"|Über) {Above})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Band();

    [GeneratedRegex(@"\G(?>" + Figures.Digits + ")(?! ?<)")]
    private static partial Regex Step();

    [GeneratedRegex(@"\G(?:\[…\]|\([0-9]+\))")]
    private static partial Regex Sequel();
}
