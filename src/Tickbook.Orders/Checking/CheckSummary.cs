using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>What a check has found so far, over all its files.</summary>
internal sealed class CheckSummary(Rulebook rulebook)
{
    public Tally Tally { get; } = new();

    public List<FileDescription> Files { get; } = [];

    /// <summary>In the order of the files, up to <see cref="CheckOptions.ProblemsKept"/>.</summary>
    public List<RowVerdict> FirstProblems { get; } = [];

    public RowNotes RowNotes { get; } = new();

    /// <summary>What the user must be told about the run as a whole, each thing once.</summary>
    public IEnumerable<string> Notes =>
        Tally.MayBeOutdated ? RowNotes.Lines().Append(UserRules.IncompleteNotice(rulebook)) : RowNotes.Lines();

    public bool Fails(bool strict) => strict ? Tally.Problems > 0 : Tally[Outcome.Error] + Tally[Outcome.Reject] > 0;

    /// <summary>
    /// Writes one object with <c>rows</c>, <c>verdicts</c>, <c>codes</c>, <c>unchecked</c>, <c>products</c> and <c>notes</c>.
    /// </summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("rows", Tally.Rows);
        WriteCounts(
            json,
            "verdicts",
            Enum.GetValues<Outcome>().Select(outcome => new NamedCount(outcome.Name(), Tally[outcome]))
        );
        WriteCounts(json, "codes", Tally.ByCode);
        WriteCounts(json, "unchecked", Tally.ByUnchecked);
        json.WriteStartArray("products");
        foreach (var problems in Tally.ByProduct)
        {
            json.WriteStartObject();
            json.WriteString("product", problems.Product);
            json.WriteBoolean("known", problems.IsInRulebook);
            json.WriteNumber("reject", problems.ByOutcome[(int)Outcome.Reject]);
            json.WriteNumber("unknown", problems.ByOutcome[(int)Outcome.Unknown]);
            json.WriteNumber("warn", problems.ByOutcome[(int)Outcome.Warn]);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("notes");
        foreach (var note in Files.SelectMany(file => file.Lines()).Distinct().Concat(Notes))
        {
            json.WriteStringValue(note);
        }

        json.WriteEndArray();
        json.WriteEndObject();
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
}
