namespace Tickbook.Import;

/// <summary>The facts of a rule folder that is not yet written. Each is kept once, because a folder may hold no fact twice.</summary>
internal sealed class Draft
{
    // In these tables a fact is one or more whole rows, and this column identifies it. In all others each cell is a fact.
    private static readonly Dictionary<string, string> KeyColumns = new()
    {
        ["ticks.csv"] = "channel",
        ["strike_grids.csv"] = "grid",
        ["closures.csv"] = "day",
        ["last_trading_days.csv"] = "expiry",
        ["hours.csv"] = "",
    };

    private readonly OrderedDictionary<Slot, List<DraftRow>> facts = [];

    public Remarks Remarks { get; } = new();

    /// <summary>The rows of each fact. They name one ID at most.</summary>
    public IEnumerable<List<DraftRow>> Facts => facts.Values;

    public static bool HasFactPerCell(string table) => !KeyColumns.ContainsKey(table);

    /// <summary>
    /// The rows of a ladder or grid must come in one call. A fact replaces an earlier one, with a doubt if they differ.
    /// </summary>
    public void Add(params IEnumerable<DraftRow> rows)
    {
        foreach (var fact in rows.SelectMany(ById).SelectMany(BySlot).GroupBy(part => part.Slot, part => part.Row))
        {
            if (facts.TryGetValue(fact.Key, out var earlier))
            {
                Compare(fact.Key, earlier, [.. fact]);
            }

            facts[fact.Key] = [.. fact];
        }
    }

    /// <summary>States a fact that is known to be better than an earlier one.</summary>
    public void Replace(DraftRow row) => BySlot(row).ToList().ForEach(part => facts[part.Slot] = [part.Row]);

    private static IEnumerable<DraftRow> ById(DraftRow row) =>
        row["id"].AsSpan().ContainsAny(' ', '/')
            ? row["id"]
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(RowScopes.Expand)
                .Select(id => row.With("id", id))
            : [row];

    private static IEnumerable<(Slot Slot, DraftRow Row)> BySlot(DraftRow row)
    {
        var slot = new Slot(row.Table, row["scope"] is "product" ? "" : row["scope"], row["id"], "");
        return KeyColumns.TryGetValue(row.Table, out var key)
            ? [(slot with { Key = row[key] is "book" ? "" : row[key] }, row)]
            : row.ValueColumns.Select(column => (slot with { Key = column }, row.Only(column)));
    }

    private static string Values(List<DraftRow> fact) =>
        string.Join(
            "; ",
            fact.Select(row =>
                string.Join(' ', row.ValueColumns.Where(column => column != "channel").Select(column => row[column]))
            )
        );

    private void Compare(Slot slot, List<DraftRow> earlier, List<DraftRow> later)
    {
        if (Values(earlier) != Values(later))
        {
            var what = HasFactPerCell(slot.Table) ? slot.Key : Path.GetFileNameWithoutExtension(slot.Table);
            var other = earlier[0].Origin.File == later[0].Origin.File ? "An earlier row" : earlier[0].Origin.File;
            Remarks.Doubt(
                later[0].Origin,
                $"{other} gives another value for {what}. The one given here is taken.",
                $"{(slot.Id == "" ? slot.Key : slot.Id)} ({Values(later)}, not {Values(earlier)})"
            );
        }
    }

    private sealed record Slot(string Table, string Scope, string Id, string Key);
}
