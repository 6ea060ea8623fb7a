namespace Tickbook;

/// <summary>Reads <c>strike_grids.csv</c>, in which the rows of one name make a grid.</summary>
internal static class StrikeGridTable
{
    private const int LongestTerm = 1200;

    public static TableKind Kind { get; } =
        new("strike_grids", ["grid", "term_from", "term_to", "above", "up_to", "step"], Read, ScopeKind.Grid);

    private static void Read(List<RuleRow> rows, FactSink facts) =>
        facts.EachStepped(
            rows,
            Kind.ScopesOf,
            _ => Field.Bands,
            (grid, field, bands) =>
            {
                if (facts.ReadAll(bands, ReadEntry) is { } entries)
                {
                    facts.Add(bands[0], grid, field, new StrikeGrid(grid.Id, Columns(entries)), "the bands");
                }
            }
        );

    private static Entry ReadEntry(RuleRow row)
    {
        var band = new StrikeBand(
            row.Price("above", mayBeZero: true) ?? Price.Zero,
            row.Price("up_to") ?? StrikeBand.NoTop,
            row.Price("step") ?? throw row.Fault("step is missing")
        );
        var first = row.Count("term_from", least: 1, LongestTerm) ?? 1;
        var last = row.Count("term_to", least: first, LongestTerm) ?? StrikeColumn.NoLastTerm;
        if (band.Top <= band.Bottom)
        {
            throw row.Fault($"the band from {band.Bottom} to {band.Top} is empty");
        }

        return band.Top == StrikeBand.NoTop || band.Excess(band.Top) == Price.Zero
            ? new Entry(row, first, last, band)
            : throw row.Fault($"the band from {band.Bottom} to {band.Top} is no whole number of steps of {band.Step} wide");
    }

    private static int ByTermThenStrike(Entry a, Entry b)
    {
        var order = a.First != b.First ? a.First.CompareTo(b.First) : a.Band.Bottom.CompareTo(b.Band.Bottom);
        return order != 0 ? order : a.Row.Line.CompareTo(b.Row.Line);
    }

    private static StrikeColumn[] Columns(List<Entry> entries)
    {
        entries.Sort(ByTermThenStrike);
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
            bands[i] = entries[i].Band;
            var covered = i == 0 ? Price.Zero : bands[i - 1].Top;
            if (bands[i].Bottom > covered)
            {
                throw entries[i].Row.Fault($"gap: no band from {covered} to {bands[i].Bottom}");
            }

            if (bands[i].Bottom < covered)
            {
                var other = entries[i - 1].Row.Line;
                throw entries[i].Row.Fault($"overlap: the band of line {other} already holds strikes above {bands[i].Bottom}");
            }
        }

        return bands;
    }

    private sealed record Entry(RuleRow Row, int First, int Last, StrikeBand Band);
}
