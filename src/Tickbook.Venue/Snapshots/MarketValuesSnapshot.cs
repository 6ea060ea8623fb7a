namespace Tickbook.Venue;

/// <summary>The form in which journals keep <see cref="MarketValues"/> as JSON.</summary>
internal sealed record MarketValuesSnapshot(
    decimal Settlement,
    decimal Margin,
    bool IsPercent,
    decimal? High,
    decimal? Low,
    decimal? SyntheticHigh,
    decimal? SyntheticLow
)
{
    public static MarketValuesSnapshot? Of(MarketValues? values) =>
        values is null
            ? null
            : new(
                values.Settlement,
                values.Margin.Value,
                values.Margin.IsPercent,
                values.High,
                values.Low,
                values.SyntheticHigh,
                values.SyntheticLow
            );

    public MarketValues ToValues() =>
        new(Settlement, default)
        {
            Margin = IsPercent ? Tickbook.Margin.Percent(Margin) : Tickbook.Margin.Points(Margin),
            High = High,
            Low = Low,
            SyntheticHigh = SyntheticHigh,
            SyntheticLow = SyntheticLow,
        };
}
