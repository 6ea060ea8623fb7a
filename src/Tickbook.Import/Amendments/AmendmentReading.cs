namespace Tickbook.Import.Amendments;

/// <summary>Something for the reviewer, at a line or page; without one, it concerns the whole file.</summary>
internal sealed record PlacedRemark(int? Place, string Text);

/// <summary>One reading of an amendment: the facts, doubts and unread passages so far, and what its readers share.</summary>
internal sealed class AmendmentReading(KnownRules known, bool hasPages)
{
    private readonly List<PlacedRemark> doubts = [];
    private readonly List<PlacedRemark> unread = [];

    public KnownRules Known => known;

    public StatedFacts Facts { get; } = new();

    public Outline Outline { get; } = new();

    public GroupChanges Groups { get; } = new(known);

    /// <summary>The ticks that the clause on price gradations lists, if the text has it.</summary>
    public HashSet<decimal> SmallestTicks { get; } = [];

    public IReadOnlyList<PlacedRemark> Doubts => [.. doubts.Distinct().OrderBy(remark => remark.Place)];

    public IReadOnlyList<PlacedRemark> Unread => [.. unread.Distinct().OrderBy(remark => remark.Place)];

    public string NameOf(int place) => FormattableString.Invariant($"{(hasPages ? "page" : "line")} {place}");

    /// <summary>Says what is doubtful, and which reading is taken.</summary>
    public void Doubt(int? place, string text) => doubts.Add(new PlacedRemark(place, text));

    public void OldAndNew(int place, string what, string old, string newest) =>
        Doubt(place, $"{what} reads \"{old} {newest}\". A strike-through seems lost; read as {old} before, {newest} now.");

    public void NotUnderstood(int? place, string text) => unread.Add(new PlacedRemark(place, text));
}
