using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Reads the trading hours of Annex C, with the footnote on the last trading day.</summary>
internal sealed partial class HoursReader(AmendmentReading reading) : IContentReader
{
    private readonly List<Entry> entries = [];
    private int firstOfTable;

    public Passage? Read(Passage passage)
    {
        var after = passage;
        var columns = PrintedColumn.ReadTitles(ref after, HoursColumns.Kinds);
        if (
            columns is [{ Field: "group" or "product" }, ..]
            && columns.Exists(column => column.Field == "continuous")
            && (after.StartsLine || after.IsAtOmission || RowFinder.Read(after, columns).Count > 0)
        )
        {
            var isRepeated = reading.Outline.Table is Header open && open.Columns.SequenceEqual(columns);
            firstOfTable = isRepeated ? firstOfTable : entries.Count;
            reading.Outline.Table = new Header(columns);
            return after;
        }

        if (reading.Outline.Table is not Header header)
        {
            return null;
        }

        return passage.Match(SecondTitle()) is { } title
            ? passage.After(title)
            : ReadFootnote(passage) ?? ReadRow(passage, header);
    }

    public void Finish()
    {
        var named = entries.SelectMany(entry => entry.Kept.Select(subject => (Subject: subject, Entry: entry)));
        foreach (var rows in named.GroupBy(row => row.Subject, row => row.Entry))
        {
            var (subject, entry) = (rows.Key, rows.Last());
            if (rows.Count() > 1)
            {
                reading.Doubt(
                    entry.Place,
                    $"{subject.Id} has several rows of hours. A strike-through seems lost; this row is taken."
                );
            }

            if (subject.Kind == ScopeKind.Product && !reading.Known.HasProduct(subject.Id))
            {
                reading.Doubt(entry.Place, $"{subject.Id} is not in the rulebook; its hours are stated as printed.");
            }

            var ended = subject.Kind == ScopeKind.Group && reading.Groups.Ended.Contains(subject.Id);
            reading.Facts.State("hours.csv", subject, entry.Place, entry.Clause, ended ? Ended() : entry.Cells);
        }

        foreach (var entry in entries)
        {
            entry
                .Struck.Except(named.Select(row => row.Subject))
                .Where(reading.Known.Has)
                .ToList()
                .ForEach(subject => reading.Facts.State("hours.csv", subject, entry.Place, entry.Clause, Ended()));
        }
    }

    private static RuleCells Ended() => new() { ["continuous_from"] = "ended" };

    private Passage? ReadRow(Passage passage, Header header)
    {
        var rows = RowFinder.Read(passage, header.Columns);
        if (rows is not [var row, ..] || HoursColumns.Of(row) is not { } fields)
        {
            return null;
        }

        var ids = row.Cells[0];
        List<Scope> Subjects(IEnumerable<string> words) =>
            [
                .. words.SelectMany(word =>
                    ids.Column == HoursColumns.Groups
                        ? Spelling.GroupsIn(word).Select(group => Scopes.Group(group.Value))
                        : word.Split(',', ' ').Where(id => id != "").SelectMany(RowScopes.Expand).Select(Scopes.Product)
                ),
            ];
        var printed = Subjects(ids.Values.Select(id => id.Value));
        var clause = reading.Outline.Annex ?? "Annex C";
        if (passage.IsStruck)
        {
            entries.Add(new Entry([], printed, fields, passage.Place, clause));
            return passage.After(row.End);
        }

        entries.Add(new Entry(printed, Subjects(ids.Values.SelectMany(passage.StruckIn)), fields, passage.Place, clause));
        DoubtRow(row, passage.Place, isAmbiguous: rows.Count > 1);
        printed
            .Where(subject => subject.Kind == ScopeKind.Group)
            .ToList()
            .ForEach(group => reading.Groups.Used.TryAdd(group.Id, passage.Place));
        return passage.After(row.End);
    }

    private void DoubtRow(PrintedRow row, int place, bool isAmbiguous)
    {
        foreach (var cell in row.Cells.Skip(1).Where(cell => cell.Values.Count > 1))
        {
            reading.OldAndNew(place, "A time", cell.Values[0].Value, cell.Values[1].Value);
        }

        if (isAmbiguous)
        {
            reading.Doubt(place, "The row of hours does not show where its cells end.");
        }

        if (!HoursColumns.AreSeamless(row))
        {
            reading.Doubt(
                place,
                "The periods do not follow on one another; continuous trading is taken as printed, and the others adjoin it."
            );
        }
    }

    private Passage? ReadFootnote(Passage passage)
    {
        if (passage.Match(Footnote()) is not { } footnote || entries.Count == firstOfTable)
        {
            return null;
        }

        var times = HoursColumns.In(footnote.Value);
        var rows = entries[firstOfTable..];
        var meant = rows.FindAll(entry =>
            HoursColumns.In($"{entry.Cells["last_day_until"]} {entry.Cells["last_day_exceptions"]}").ToHashSet().SetEquals(times[..^1])
        );
        if (!passage.IsStruck)
        {
            if (meant.Count == 0)
            {
                reading.Doubt(
                    passage.Place,
                    "The footnote's start is no row's end of trading. The rows' times are taken, and its end for all."
                );
            }

            (meant.Count > 0 ? meant : rows).ForEach(entry => entry.Cells["last_day_post_until"] = times[^1]);
        }

        return passage.After(footnote);
    }

    [GeneratedRegex(@"\GTrading Until", RegexOptions.IgnoreCase)]
    private static partial Regex SecondTitle();

    [GeneratedRegex(
        @"\GOn the last trading day,? the Post[- ]?Trading (?:Full[- ]?)?Period starts at "
            + HoursColumns.Time
            + HoursColumns.Exceptions
            + " and ends at "
            + HoursColumns.Time
            + @"\.?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Footnote();

    private sealed record Header(List<PrintedColumn> Columns);

    private sealed record Entry(List<Scope> Kept, List<Scope> Struck, RuleCells Cells, int Place, string Clause);
}
