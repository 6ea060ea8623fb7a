namespace Tickbook;

/// <summary>What <see cref="MarketValues"/> holds, without an allocation. Daily and synthetic extremes count alike.</summary>
internal struct IntervalInputs
{
    public Price? Settlement;
    public Price? Margin;
    public bool MarginIsPercent;
    public Price? Highest;
    public Price? Lowest;

    /// <exception cref="ArgumentOutOfRangeException">A value is ten billion or more.</exception>
    public static IntervalInputs From(MarketValues values)
    {
        var inputs = new IntervalInputs
        {
            Settlement = Round(values.Settlement),
            Margin = Round(values.Margin.Value),
            MarginIsPercent = values.Margin.IsPercent,
        };
        inputs.AddHigh(Round(values.High));
        inputs.AddHigh(Round(values.SyntheticHigh));
        inputs.AddLow(Round(values.Low));
        inputs.AddLow(Round(values.SyntheticLow));
        return inputs;
    }

    public void AddHigh(Price? high) => Highest = Highest is null || high > Highest ? high : Highest;

    public void AddLow(Price? low) => Lowest = Lowest is null || low < Lowest ? low : Lowest;

    private static Price? Round(decimal? value) => value is { } given ? Price.Floor(decimal.Round(given, Price.Decimals)) : null;
}
