using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>The strikes of a contract's term on a day.</summary>
internal sealed class StrikesAnswer : RuleAnswer
{
    public const int Most = 100_000;

    private readonly bool isUntraded;

    public StrikesAnswer(ProductRules product, Expiry expiry, decimal from, decimal to)
        : base(product, product.Specification.SourceOf(Field.Grid), "strikes")
    {
        if (from > to)
        {
            throw new WrongCallException($"The range from {from.Text()} to {to.Text()} is empty: 'from' must not be above 'to'.");
        }

        (Expiry, TermMonths) = (expiry, product.TermMonths(expiry));
        var untraded = ExpiryCheck.DescribeEnd(product.Specification, expiry, product.Day)
            ?? (
                TermMonths > product.MaxTermMonths
                    ? ExpiryCheck.DescribeTooLong(product.Specification, expiry, TermMonths.Value)
                    : null
            );
        isUntraded = untraded is not null;
        Strikes = isUntraded ? [] : product.Strikes(expiry, from, to)?.Take(Most + 1).ToList();
        if (Strikes?.Count > Most)
        {
            throw new WrongCallException($"The range holds more than the limit of {Most} strikes. Ask for a narrower one.");
        }

        if (untraded is not null || Strikes is null)
        {
            Notes.Add(untraded ?? $"The rulebook has no strike rule for {product.Id} at this term on {product.Day.Iso()}.");
        }
    }

    public Expiry Expiry { get; }

    public int? TermMonths { get; }

    /// <summary>Null without a rule, and empty for a contract that is not traded.</summary>
    public List<decimal>? Strikes { get; }

    public override bool IsFinding => isUntraded;

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("expiry", Expiry.ToString());
        json.Number("term_months", TermMonths);
        json.WritePropertyName("strikes");
        json.ListValue(Strikes, json.WriteNumberValue);
    }

    protected override void Write(CsvWriter csv)
    {
        csv.Row("term_months", "strike");
        Strikes?.ForEach(strike => csv.Number((long?)TermMonths).Number(strike).EndRow());
    }
}
