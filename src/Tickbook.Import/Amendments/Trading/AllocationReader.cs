using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Reads Annex E: an allocation scheme for each product class, and for groups that are excepted from theirs.</summary>
internal sealed partial class AllocationReader(AmendmentReading reading) : IContentReader
{
    private const string Scheme = "Time|Pro[- ]?Rata";

    private readonly List<Entry> entries = [];

    public Passage? Read(Passage passage)
    {
        if (passage.MatchRow(Header()) is { } header)
        {
            reading.Outline.Table = this;
            return passage.After(header);
        }

        if (
            reading.Outline.Table != this
            || passage.MatchRow(ClassRow()) is not { } row
            || reading.Known.FindClass(row.Groups["title"].Value) is not { } productClass
        )
        {
            return null;
        }

        if (!passage.IsStruck)
        {
            entries.Add(new Entry(productClass, row, passage, reading.Outline.Annex ?? "Annex E"));
        }

        return passage.After(row);
    }

    public void Finish()
    {
        foreach (var entry in entries.Where(entry => entry.Row.Groups["old"].Success))
        {
            var (old, newest) = (entry.Row.Groups["old"].Value, entry.Row.Groups["scheme"].Value);
            reading.OldAndNew(entry.Passage.Place, $"The allocation of {entry.Title}", old, newest);
        }

        foreach (var rows in entries.GroupBy(entry => entry.Class))
        {
            var wide = rows.Where(entry => entry.IsException || entry.Groups.Count == 0).ToList();
            var narrow = rows.Except(wide).ToList();
            if (wide is [var rest] && narrow is [var listed] && AreListsStruck(rest, listed))
            {
                State(Scopes.Class(rows.Key), listed);
                continue;
            }

            StateClass(wide, narrow);
            foreach (var group in narrow.SelectMany(entry => entry.Groups.Select(id => (id, entry))).GroupBy(named => named.id))
            {
                reading.Groups.Used.TryAdd(group.Key, group.First().entry.Passage.Place);
                State(Scopes.Group(group.Key), Newest($"Group {group.Key}", [.. group.Select(named => named.entry)]));
            }
        }
    }

    /// <summary>
    /// Whether two unmarked rows of one class mean that the second row's scheme was extended to the whole class. Eurex then
    /// strikes out the first row and the list of groups. The sign of it is that the list would change no group's scheme.
    /// </summary>
    private bool AreListsStruck(Entry rest, Entry listed)
    {
        if (!rest.IsException || rest.Title != listed.Title || rest.IsMarked || listed.IsMarked)
        {
            return false;
        }

        var known = reading.Known;
        var changing = listed.Groups.Find(group =>
            known.HasGroup(group) && known.AllocationOf(group, listed.Class) != listed.Allocation
        );
        var verdict = changing is null
            ? $"Its groups are {listed.Allocation} already, so the list and the other row seem struck out; the whole class is taken as {listed.Allocation}."
            : $"The list changes {changing}, so it is taken as in force. If it is struck out in the original, the row holds for the whole class.";
        reading.Doubt(listed.Passage.Place, $"Two rows name \"{listed.Title}\", and one lists groups. {verdict}");
        return changing is null;
    }

    private void StateClass(List<Entry> wide, List<Entry> narrow)
    {
        if (wide.Count == 0)
        {
            return;
        }

        var newest = Newest($"\"{wide[0].Title}\"", wide);
        State(Scopes.Class(newest.Class), newest);
        foreach (var group in newest.Groups.Except(narrow.SelectMany(entry => entry.Groups)))
        {
            var kept = reading.Known.AllocationOf(group, newest.Class) ?? "unknown";
            reading.Doubt(
                newest.Passage.Place,
                $"Group {group} is excepted from its class, but has no row of its own. It stays {kept}."
            );
            reading.Facts.State(
                "allocation.csv",
                Scopes.Group(group),
                newest.Passage.Place,
                newest.Clause,
                new RuleCells { ["allocation"] = kept }
            );
        }
    }

    private Entry Newest(string subject, List<Entry> rows)
    {
        var newest = rows.FindLast(entry => entry.IsMarked) ?? rows[^1];
        if (rows.DistinctBy(entry => entry.Allocation).Count() > 1)
        {
            reading.Doubt(
                newest.Passage.Place,
                $"{subject} has rows that differ. A strike-through seems lost; this row is taken."
            );
        }

        return newest;
    }

    private void State(Scope subject, Entry entry) =>
        reading.Facts.State(
            "allocation.csv",
            subject,
            entry.Passage.Place,
            entry.Clause,
            new RuleCells
            {
                ["allocation"] = entry.Allocation,
                ["path_priority"] = entry.Row.Groups["path"].Value.ToLowerInvariant().Replace(' ', '-'),
            }
        );

    [GeneratedRegex(@"\GProduct Class Allocation Scheme Path Priority", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(
        @"\G(?<title>[^()\[]{3,120}?)(?: \( ?(?<except>except (?:for )?)?(?:group[- ]?IDs? ?)?(?<groups>"
            + Spelling.GroupList
            + @")\))?"
            + "(?: (?<old>"
            + Scheme
            + "))? (?<scheme>"
            + Scheme
            + ") (?<path>n/a|Direct|Synthetic|Pro[- ]?Rata(?! n/a))(?: Path)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ClassRow();

    private sealed record Entry(string Class, Match Row, Passage Passage, string Clause)
    {
        public string Title => Row.Groups["title"].Value;

        public bool IsException => Row.Groups["except"].Success;

        public List<string> Groups => [.. Spelling.GroupsIn(Row.Groups["groups"].Value).Select(group => group.Value).Distinct()];

        public string Allocation =>
            Row.Groups["scheme"].Value.Equals("Time", StringComparison.OrdinalIgnoreCase) ? "time" : "pro-rata";

        public bool IsMarked =>
            Passage.Text.CountInserted(Row.Index, Row.End()) > 0 || Passage.Text.DeletionsIn(Row.Index + 1, Row.End()).Any();
    }
}
