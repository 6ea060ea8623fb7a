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

    internal CheckSummary(Rulebook rulebook) => this.rulebook = rulebook;

    /// <summary>The rows that have a verdict.</summary>
    public long Rows => tally.Rows;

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
    public IReadOnlyList<string> Notes =>
        tally.MayBeOutdated ? [.. rowNotes.Lines(), UserRules.IncompleteNotice(rulebook)] : [.. rowNotes.Lines()];

    /// <summary>How many rows the fast path read.</summary>
    internal long FastRows { get; private set; }

    /// <summary>The rows with an outcome.</summary>
    public long RowsWith(Outcome outcome) => tally[outcome];

    /// <summary>Whether a row is rejected or unreadable; if <paramref name="strict"/>, whether any row did not pass.</summary>
    public bool Fails(bool strict) => strict ? tally.Problems > 0 : tally[Outcome.Error] + tally[Outcome.Reject] > 0;

    /// <summary>Writes the summary as one object, as the route <c>/api/check</c> gives it.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        ArgumentNullException.ThrowIfNull(json);
        json.WriteStartObject();
        json.WriteNumber("rows", Rows);
        WriteCounts(json, "verdicts", Enum.GetValues<Outcome>().Select(outcome => new NamedCount(outcome.Name(), tally[outcome])));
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
        json.WriteEndObject();
    }

    internal void Add(OrderTable table, List<ChunkCheck> workers, List<RowVerdict> problems)
    {
        firstProblems.AddRange(problems);
        files.Add(new FileDescription(table));
        foreach (var worker in workers)
        {
            tally.Add(worker.Tally);
            rowNotes.Add(worker.Reader.Notes);
            FastRows += worker.Reader.FastRows;
        }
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
