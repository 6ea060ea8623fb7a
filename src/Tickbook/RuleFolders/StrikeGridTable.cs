namespace Tickbook;

/// <summary>Reads <c>strike_grids.csv</c>, in which the rows of one name make a grid.</summary>
internal static class StrikeGridTable
{
    private const int LongestTerm = 1200;

    public static TableKind Kind { get; } = new("strike_grids", ["grid", "term_from", "term_to", "above", "up_to", "step"], Read);

    private static void Read(List<RuleRow> rows, FactSink facts)
    {
        Dictionary<string, List<RuleRow>> grids = [];
        facts.Each(rows, row =>
            (grids.TryGetValue(row.Required("grid"), out var own) ? own : grids[row.Required("grid")] = []).Add(row)
        );
        facts.Each(grids.Keys, name =>
        {
            if (facts.ReadAll(grids[name], ReadEntry) is { } entries)
            {
                facts.Add(
                    grids[name][0],
                    new Scope(ScopeKind.Grid, name),
                    Field.Bands,
                    new StrikeGrid(name, Columns(entries)),
                    "the bands"
                );
            }
        });
    }

    private static Entry ReadEntry(RuleRow row)
    {
        var band = new StrikeBand(
            row.Price("above", mayBeZero: true) ?? Price.Zero,
            row.Price("up_to") ?? StrikeBand.NoTop,
            row.Price("step") ?? throw row.Fault("step is missing")
        );
        var first = row.Count("term_from", least: 1, LongestTerm) ?? 1;
        var last = row.Count("term_to", least: first, LongestTerm) ?? StrikeColumn.NoLastTerm;
        return band.Top <= band.Bottom ? throw row.Fault($"the band from {band.Bottom} to {band.Top} is empty")
            : band.Top != StrikeBand.NoTop && band.Excess(band.Top) != Price.Zero
                ? throw row.Fault($"the band from {band.Bottom} to {band.Top} is no whole number of steps of {band.Step} wide")
            : new Entry(row, row.Source, first, last, band);
    }

    private static StrikeColumn[] Columns(List<Entry> entries)
    {
        entries.Sort(
            (a, b) =>
                a.First != b.First ? a.First.CompareTo(b.First)
                : a.Band.Bottom != b.Band.Bottom ? a.Band.Bottom.CompareTo(b.Band.Bottom)
                : a.Source.Line.CompareTo(b.Source.Line)
        );
        List<StrikeColumn> columns = [];
        for (int start = 0, end; start < entries.Count; start = end)
        {
            var head = entries[start];
            var termsCovered = columns.Count == 0 ? 0 : columns[^1].LastTerm;
            if (head.First - 1 != termsCovered)
            {
                throw head.Row.Fault(
                    head.First > termsCovered
                        ? $"gap: no band for terms from {termsCovered + 1} to {head.First - 1}"
                        : $"overlap: a term of {head.First} already has bands"
                );
            }

            end = entries.FindIndex(start, entry => entry.First != head.First || entry.Last != head.Last) is >= 0 and var next
                ? next
                : entries.Count;
            columns.Add(new StrikeColumn(head.First, head.Last, Bands(entries[start..end])));
        }

        return [.. columns];
    }

    private static StrikeBand[] Bands(List<Entry> entries)
    {
        var bands = new StrikeBand[entries.Count];
        for (var i = 0; i < bands.Length; i++)
        {
            var (band, covered) = (entries[i].Band, i == 0 ? Price.Zero : bands[i - 1].Top);
            bands[i] =
                band.Bottom == covered
                    ? band
                    : throw entries[i]
                        .Row.Fault(
                            band.Bottom > covered
                                ? $"gap: no band from {covered} to {band.Bottom}"
                                : $"overlap: the band of line {entries[i - 1].Row.Line} already holds strikes above {band.Bottom}"
                        );
        }

        return bands;
    }

    private sealed record Entry(RuleRow Row, Source Source, int First, int Last, StrikeBand Band);
}
