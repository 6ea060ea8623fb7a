using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>The prices at which a block trade may be entered.</summary>
internal sealed class IntervalAnswer : RuleAnswer
{
    public IntervalAnswer(ProductRules product, MarketValues values)
        : base(product, product.Specification.EntryInterval?.Source, "entry_interval")
    {
        Interval = product.EntryInterval(values);
        if (Interval is null)
        {
            Notes.Add($"The rulebook has no entry interval for {product.Id} on {product.Day.Iso()}.");
        }
    }

    public EntryInterval? Interval { get; }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.Number("lower", Interval?.Lower);
        json.Number("upper", Interval?.Upper);
    }

    protected override void Write(CsvWriter csv)
    {
        csv.Row("lower", "upper", "clause");
        csv.Number(Interval?.Lower).Number(Interval?.Upper).Text(Source?.ToString()).EndRow();
    }
}
