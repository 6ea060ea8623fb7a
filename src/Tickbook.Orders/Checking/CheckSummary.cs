using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>What a check has found so far, over all its files.</summary>
public sealed class CheckSummary
{
    private readonly Rulebook rulebook;
    private readonly Tally tally = new();
    private readonly RowNotes rowNotes = new();
    private readonly List<FileDescription> files = [];
    private readonly List<RowVerdict> firstProblems = [];
    private readonly List<string> alerts = [];
    private readonly List<string> leftOut = [];

    internal CheckSummary(Rulebook rulebook) => this.rulebook = rulebook;

    /// <summary>The rows that have a verdict.</summary>
    public long Rows => tally.Rows;

    /// <summary>The rows that passed, were warned of or were rejected. The others are unknown or unreadable.</summary>
    public long Judged => tally.Judged;

    /// <summary>The judged rows to which no check applied that could not be made.</summary>
    public long CheckedInFull => tally.CheckedInFull;

    /// <summary>The lines that got no verdict because they are no order or trade at Eurex, such as totals.</summary>
    public IReadOnlyList<NamedCount> PassedOver => [.. rowNotes.PassedOver];

    /// <summary>For each table of which no row was judged, or whose prices were not found, the cause and a remedy.</summary>
    public IReadOnlyList<string> Alerts => alerts;

    /// <summary>The rows with each finding's code.</summary>
    public IReadOnlyList<NamedCount> Codes => [.. tally.ByCode];

    /// <summary>The rows that went without each check, such as <c>hours</c>.</summary>
    public IReadOnlyList<NamedCount> Unchecked => [.. tally.ByUnchecked];

    /// <summary>The rows that did not pass for each known product, the largest count first.</summary>
    public IReadOnlyList<NamedCount> ProblemsByProduct => Products(inRulebook: true);

    /// <summary>The rows of each product that the rulebook does not know, the largest count first.</summary>
    public IReadOnlyList<NamedCount> UnknownProducts => Products(inRulebook: false);

    /// <summary>The first rows that did not pass, up to <see cref="CheckOptions.ProblemsKept"/>.</summary>
    public IReadOnlyList<RowVerdict> FirstProblems => firstProblems;

    /// <summary>How each table was read.</summary>
    public IReadOnlyList<FileDescription> Files => files;

    /// <summary>What the user must be told about the run as a whole, as sentences.</summary>
    public IReadOnlyList<string> Notes => [.. leftOut, .. rowNotes.Lines(), .. tally.Outdated.Notice(rulebook)];

    /// <summary>How many rows the fast path read.</summary>
    internal long FastRows { get; private set; }

    /// <summary>The rows with an outcome.</summary>
    public long RowsWith(Outcome outcome) => tally[outcome];

    /// <summary>Whether a row is rejected or unreadable.</summary>
    /// <param name="strict">Also counts a warning, an unknown row and an alert.</param>
    public bool Fails(bool strict) =>
        strict ? tally.Problems + alerts.Count > 0 : tally[Outcome.Error] + tally[Outcome.Reject] > 0;

    /// <summary>Writes the summary as one object, as the route <c>/api/check</c> gives it.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        ArgumentNullException.ThrowIfNull(json);
        json.WriteStartObject();
        json.WriteNumber("rows", Rows);
        WriteCounts(
            json,
            "verdicts",
            Enum.GetValues<Outcome>().Select(outcome => new NamedCount(outcome.Name(), tally[outcome]))
        );
        WriteCounts(json, "codes", Codes);
        WriteCounts(json, "unchecked", Unchecked);
        json.Objects("products", tally.ByProduct, problems =>
        {
            json.WriteString("product", problems.Product);
            json.WriteBoolean("known", problems.IsInRulebook);
            json.WriteNumber("reject", problems.ByOutcome[(int)Outcome.Reject]);
            json.WriteNumber("unknown", problems.ByOutcome[(int)Outcome.Unknown]);
            json.WriteNumber("warn", problems.ByOutcome[(int)Outcome.Warn]);
        });
        json.Texts("notes", files.SelectMany(file => file.Lines).Distinct().Concat(Notes));
        json.WriteNumber("files", files.Count);
        json.WriteNumber("judged", Judged);
        json.WriteNumber("checked_in_full", CheckedInFull);
        WriteCounts(json, "passed_over", PassedOver);
        json.Texts("alerts", Alerts);
        json.WriteEndObject();
    }

    internal void Add(OrderTable table, List<ChunkCheck> workers, List<RowVerdict> problems)
    {
        firstProblems.AddRange(problems);
        files.Add(new FileDescription(table));
        var tableTally = new Tally();
        var tableNotes = new RowNotes();
        tableNotes.Add(table.Table);
        foreach (var worker in workers)
        {
            tableTally.Add(worker.Tally);
            tableNotes.Add(worker.Reader.Notes);
            FastRows += worker.Reader.FastRows;
        }

        alerts.AddRange(TableAlerts.Of(table, tableTally, [.. tableNotes.PassedOver]));
        tally.Add(tableTally);
        rowNotes.Add(tableNotes);
    }

    internal void Add(OrderInput input)
    {
        alerts.AddRange(input.Unread);
        leftOut.AddRange(input.LeftOut);
    }

    private static void WriteCounts(Utf8JsonWriter json, string name, IEnumerable<NamedCount> counts)
    {
        json.WriteStartObject(name);
        foreach (var count in counts)
        {
            json.WriteNumber(count.Name, count.Rows);
        }

        json.WriteEndObject();
    }

    private NamedCount[] Products(bool inRulebook) =>
        [.. tally.ByProduct.Where(one => one.IsInRulebook == inRulebook).Select(one => new NamedCount(one.Product, one.Total))];
}
