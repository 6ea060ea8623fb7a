using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>A paragraph on exercise prices, or one fund's row in it.</summary>
internal sealed class StrikeParagraph(string gridName, string clause, Passage passage)
{
    public string GridName => gridName;

    public string Clause => clause;

    public Passage Passage => passage;

    /// <summary>Where its intervals start.</summary>
    public Passage Body { get; set; }

    /// <summary>Where its intervals end.</summary>
    public int End { get; set; }

    /// <summary>The parts of its opening words that go into its facts.</summary>
    public List<Capture> Parts { get; } = [];

    /// <summary>Null if it could not be read.</summary>
    public PrintedGrid? Grid { get; set; }

    /// <summary>The text changes whom the paragraph is for, and leaves its tables out.</summary>
    public bool IsGridOmitted { get; set; }

    public List<(Scope Subject, bool IsInserted)> Named { get; } = [];

    public List<Scope> Struck { get; } = [];

    public void Name(Scope subject, int start, int length) =>
        Named.Add((subject, passage.Text.CountInserted(start, Math.Min(start + length, passage.Text.Text.Length)) > 0));
}
