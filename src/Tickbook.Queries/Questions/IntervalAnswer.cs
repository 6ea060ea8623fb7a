using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>The prices at which a block trade may be entered.</summary>
public sealed class IntervalAnswer : RuleAnswer
{
    private readonly EntryInterval? interval;

    /// <summary>Works the interval out from the day's market values.</summary>
    public IntervalAnswer(ProductRules product, MarketValues values)
        : base(product, product.Specification.EntryInterval?.Source, RuleNames.EntryInterval, RuleKinds.Blocks)
    {
        interval = product.EntryInterval(values);
        if (interval is null)
        {
            Notes.Add($"The rulebook has no entry interval for {product.Id} on {product.Day.Iso()}.");
        }
    }

    /// <inheritdoc/>
    protected override void Write(CsvWriter csv)
    {
        csv.Row("lower", "upper", "clause", "basis");
        csv.Number(interval?.Lower).Number(interval?.Upper).Text(Source?.ToString()).Text(BasisName).EndRow();
    }

    private protected override IEnumerable<string> AnswerLines()
    {
        var range = interval is var (lower, upper) ? $"from {lower.Text()} to {upper.Text()}, both included" : "unknown";
        return [$"Entry interval of {Product.Id} on {Product.Day.Iso()}: {range}."];
    }

    private protected override void WriteFields(Utf8JsonWriter json)
    {
        json.Number("lower", interval?.Lower);
        json.Number("upper", interval?.Upper);
    }
}
