namespace Tickbook.Import.Amendments;

/// <summary>
/// An amendment's text as it reads once amended: struck letters are set aside, and one space stands between words.
/// Readers so match the same words however lines were wrapped, and ask for the layout only where it tells them something.
/// </summary>
internal sealed class Redline
{
    private readonly List<Letter> letters = [];
    private readonly List<Gap> gaps = [];
    private readonly List<int> lineStarts = [];
    private readonly List<Deletion> deletions = [];

    public Redline(IEnumerable<Letter> source)
    {
        var struck = new List<Letter>();
        var (gap, previous) = (Gap.Paragraph, '\n');
        foreach (var letter in source)
        {
            if (char.IsWhiteSpace(letter.Value) || char.IsControl(letter.Value))
            {
                gap = (Gap)Math.Max((byte)gap, (byte)GapOf(letter.Value, previous));
                previous = letter.Value is '\n' || (letter.Value is '\t' && previous != '\n') ? letter.Value : previous;
                if (struck.Count > 0)
                {
                    struck.Add(letter);
                }

                continue;
            }

            previous = letter.Value;
            if (letter.Mark == Mark.Struck)
            {
                struck.Add(letter with { Mark = Mark.None });
                continue;
            }

            Keep(letter, gap, struck);
            gap = Gap.None;
        }

        SetAside(struck);
        Text = letters.Text();
    }

    public string Text { get; }

    /// <summary>The struck passages, in the order of the text.</summary>
    public IReadOnlyList<Deletion> Deletions => deletions;

    public Gap GapBefore(int index) => index >= gaps.Count ? Gap.Paragraph : gaps[index];

    /// <summary>The line or page of a letter.</summary>
    public int PlaceOf(int index) => letters[Math.Min(index, letters.Count - 1)].Place;

    /// <summary>Where the next word starts, given where one ends.</summary>
    public int Next(int end) => end < Text.Length && Text[end] == ' ' ? end + 1 : end;

    public bool EndsLine(int end) => GapBefore(Next(end)) >= Gap.Line;

    public int NextLine(int index) =>
        FirstWhere(lineStarts, start => start > index) is var next && next < lineStarts.Count ? lineStarts[next] : Text.Length;

    public int CountInserted(int start, int end) => letters[start..end].Count(letter => letter.Mark == Mark.Inserted);

    public IEnumerable<Deletion> DeletionsIn(int start, int end) =>
        deletions.Skip(FirstWhere(deletions, deletion => deletion.Index >= start)).TakeWhile(deletion => deletion.Index <= end);

    public IEnumerable<PrintedWord> WordsFrom(int start)
    {
        while (start < Text.Length)
        {
            var end = Text.IndexOf(' ', start) is >= 0 and var space ? space : Text.Length;
            yield return new PrintedWord(Text[start..end], start, GapBefore(start));
            start = end + 1;
        }
    }

    private static int FirstWhere<T>(List<T> sorted, Func<T, bool> holds) =>
        ~sorted.BinarySearch(default!, Comparer<T>.Create((item, _) => holds(item) ? 1 : -1));

    private static Gap GapOf(char space, char previous) =>
        space switch
        {
            '\n' => previous == '\n' ? Gap.Paragraph : Gap.Line,
            '\t' => previous == '\t' ? Gap.EmptyCell : Gap.Cell,
            _ => Gap.Space,
        };

    private void Keep(Letter letter, Gap gap, List<Letter> struck)
    {
        if (gap != Gap.None && letters.Count > 0)
        {
            letters.Add(letter with { Value = ' ', Mark = Mark.None });
            gaps.Add(Gap.None);
        }

        if (gap >= Gap.Line)
        {
            lineStarts.Add(letters.Count);
        }

        SetAside(struck);
        letters.Add(letter);
        gaps.Add(gap);
    }

    private void SetAside(List<Letter> struck)
    {
        if (struck.Count > 0)
        {
            deletions.Add(new Deletion(letters.Count, new Redline(struck)));
            struck.Clear();
        }
    }
}

/// <summary>A struck passage, which stood before the letter at <paramref name="Index"/>.</summary>
internal sealed record Deletion(int Index, Redline Struck);

internal readonly record struct PrintedWord(string Text, int Start, Gap Gap)
{
    public int End => Start + Text.Length;
}
