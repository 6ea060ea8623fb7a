using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>Whether a price is on its tick, and the valid prices on each side.</summary>
internal sealed class TickAnswer : RuleAnswer
{
    public TickAnswer(ProductRules product, decimal asked, Channel channel)
        : base(product, product.TicksFor(channel)?.Source, "ticks")
    {
        var rounded = decimal.Round(asked, Tickbook.Price.Decimals);
        (Price, Channel) = (rounded == asked ? asked : Tickbook.Price.Floor(rounded).ToDecimal(), channel);
        if (Price != asked)
        {
            Notes.Add("Digits past the eighth decimal were taken as floating-point noise and rounded away.");
        }

        if (product.TicksFor(channel) is not { } ladder || (Price <= 0 && product.Specification.IsPricedAsSpread))
        {
            Notes.Add($"The rulebook has no tick for {product.Id} at {Price.Text()} on {product.Day.Iso()}.");
            return;
        }

        var valid = ladder.Allows(Price);
        var agreed = Array.TrueForAll(product.History.On(product.Day).Versions, version =>
            version.Rules?.Ticks(channel)?.Allows(Price) == valid
        );
        (Valid, Tick) = (agreed ? valid : null, ladder.TickAt(Price));
        (Below, Above) = valid
            ? (Price, Price)
            : (ladder.RoundDown(Price) is > 0 and var below ? (decimal?)below : null, ladder.RoundUp(Price));
        Notes.AddRange(ladder.IsComplete ? [] : [ProductNotes.SmallestIncrementOnly]);
    }

    public decimal Price { get; }

    public Channel Channel { get; }

    /// <summary>Null if no tick is known, or if it depends on an amendment whose day is not.</summary>
    public bool? Valid { get; }

    public decimal? Tick { get; }

    public decimal? Below { get; }

    public decimal? Above { get; }

    public override bool IsFinding => Valid != true;

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteNumber("price", Price);
        json.WriteString("channel", Channel.Name());
        json.Flag("valid", Valid);
        json.Number("tick", Tick);
        json.Number("below", Below);
        json.Number("above", Above);
    }

    protected override void Write(CsvWriter csv)
    {
        csv.Row("valid", "tick", "below", "above", "clause");
        csv.Text(Word(Valid)).Number(Tick).Number(Below).Number(Above).Text(Source?.ToString()).EndRow();
    }
}
