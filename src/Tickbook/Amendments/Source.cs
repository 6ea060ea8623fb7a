namespace Tickbook;

/// <summary>Who says so: the clause and the amendment behind a fact.</summary>
public sealed class Source
{
    private string? citation;

    internal Source(Amendment amendment, string clause, string? note, string file, long line) =>
        (Amendment, Clause, Note, File, Line) = (amendment, clause, note, file, line);

    /// <summary>The amendment that stated the fact.</summary>
    public Amendment Amendment { get; }

    /// <summary>The clause of the Contract Specifications, such as <c>§2.6.11 and Annex B</c>.</summary>
    public string Clause { get; }

    /// <summary>A corrected misprint or a doubt. Show it wherever you show the fact.</summary>
    public string? Note { get; }

    internal string File { get; }

    internal long Line { get; }

    /// <summary>The clause, since when it holds, and the circular.</summary>
    public override string ToString() => citation ??= Cite();

    private string Cite()
    {
        var since = Amendment.NotBefore is { } earliest
            ? $"a day between {earliest.Iso()} and {Amendment.Effective.Iso()}"
            : Amendment.Effective.Iso();
        since += Amendment.IsBase ? " or earlier" : "";
        var circular = Amendment.Circular is null ? "" : $" (circular {Amendment.Circular})";
        return $"{Clause}, in force since {since}{circular}";
    }
}
