using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>Whether a product or contract is traded on a day, and in which phases.</summary>
internal sealed class HoursAnswer : RuleAnswer
{
    public HoursAnswer(ProductRules product, Expiry? expiry)
        : this(product, expiry, product.Hours(expiry)) { }

    private HoursAnswer(ProductRules product, Expiry? expiry, TradingDay day)
        : base(product, day.Source, "hours")
    {
        (Expiry, Day) = (expiry, day);
        if (Day.ClosedBecause is not null || Day.Phases is null)
        {
            Notes.Insert(0, Day.ClosedBecause ?? $"The rulebook has no hours for {product.Id}, only its calendar.");
        }

        if (expiry is { } contract && Day.LastTradingDay is null && !product.Specification.Expiries.Lacks(contract))
        {
            Notes.Add($"The rulebook has no last trading day for {product.Id}.");
        }
    }

    public Expiry? Expiry { get; }

    public TradingDay Day { get; }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("expiry", Expiry?.ToString());
        json.WriteBoolean("open", Day.IsOpen);
        json.Objects("phases", Day.Phases, period =>
        {
            json.WriteString("phase", period.Phase.Name());
            json.WriteString("from", period.From.Iso());
            json.WriteString("until", period.Until.Iso());
        });
        json.WriteString("last_trading_day", Day.LastTradingDay?.Iso());
    }

    protected override void Write(CsvWriter csv)
    {
        csv.Row("open", "phase", "from", "until", "last_trading_day");
        foreach (var period in (Day.Phases ?? []).Cast<TradingPeriod?>().DefaultIfEmpty())
        {
            csv.Row(Word(Day.IsOpen), period?.Phase.Name(), period?.From.Iso(), period?.Until.Iso(), Day.LastTradingDay?.Iso());
        }
    }
}
