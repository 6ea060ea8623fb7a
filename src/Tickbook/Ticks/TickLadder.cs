namespace Tickbook;

/// <summary>The ticks of a product. A price picks its own step, and a coarser tick starts at its threshold.</summary>
/// <remarks>Prices of ten billion and more throw <see cref="ArgumentOutOfRangeException"/>.</remarks>
public sealed class TickLadder
{
    private readonly Step[] steps;
    private readonly Source[]? stepSources;

    internal TickLadder(Step[] steps, Source source, bool isComplete = true, Source[]? stepSources = null)
    {
        this.steps = steps;
        this.stepSources = stepSources;
        Source = source;
        Scale = new TickScale(steps, isComplete);
    }

    /// <summary>The steps, from a price of 0 upward.</summary>
    public IReadOnlyList<TickStep> Steps =>
        Array.ConvertAll(steps, step => new TickStep(step.From.ToDecimal(), step.Tick.ToDecimal()));

    /// <summary>False if only the smallest increment is known, so that a price on it may still be off a coarser tick.</summary>
    public bool IsComplete => Scale.IsComplete;

    /// <summary>The clause that sets these ticks.</summary>
    public Source Source { get; }

    internal TickScale Scale { get; }

    /// <summary>The tick that applies at a price.</summary>
    public decimal TickAt(decimal price) => StepAt(Price.Floor(price)).Tick.ToDecimal();

    /// <summary>Whether the price is above zero and on its tick.</summary>
    public bool Allows(decimal price) => Price.TryFrom(price, out var exact) && Allows(exact);

    /// <summary>The highest valid price at or below this one, or 0 if there is none.</summary>
    public decimal RoundDown(decimal price) => Show(RoundDown(Price.Floor(price)), Price.Floor(price));

    /// <summary>The lowest valid price at or above this one.</summary>
    public decimal RoundUp(decimal price) => Show(RoundUp(Price.Ceiling(price)), Price.Floor(price));

    /// <summary>The lowest valid price above this one.</summary>
    public decimal Next(decimal price) => Show(RoundUp(Price.Floor(price) + new Price(1)), Price.Floor(price));

    /// <summary>The highest valid price below this one, or null if there is none.</summary>
    public decimal? Previous(decimal price) =>
        RoundDown(Price.Ceiling(price) - new Price(1)) is var below && below > Price.Zero ? Show(below, below) : null;

    /// <summary>The ladder in a line, such as <c>0.01, from 5: 0.05</c>.</summary>
    public override string ToString()
    {
        var parts = new string[steps.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = steps[i].ToString();
        }

        return string.Join(", ", parts);
    }

    /// <summary>The source of the step in which a price lies. The steps of one ladder may differ in their basis.</summary>
    internal Source SourceAt(Price price)
    {
        var index = steps.Length - 1;
        while (index > 0 && steps[index].From > price)
        {
            index--;
        }

        return stepSources?[index] ?? Source;
    }

    internal Step StepAt(Price price) => Scale.StepAt(price);

    internal bool Allows(Price price) => price > Price.Zero && Scale.Excess(price) == Price.Zero;

    internal Price RoundDown(Price price) => price > Price.Zero ? price - Scale.Excess(price) : Price.Zero;

    internal Price RoundUp(Price price) => Allows(price) ? price : RoundDown(price) + StepAt(price).Tick;

    /// <summary>The ladder's lowest tick at every price.</summary>
    internal TickLadder Flatten()
    {
        var lowest = steps[0];
        foreach (var step in steps)
        {
            lowest = step.Tick < lowest.Tick ? step : lowest;
        }

        return new TickLadder([new Step(Price.Zero, lowest.Tick)], SourceAt(lowest.From), IsComplete);
    }

    // A rounded price shows the decimals of the tick that it was rounded by: 5.00, not 5.
    private decimal Show(Price rounded, Price original) => rounded.ToDecimal(StepAt(original).Tick.ToDecimal().Scale);

    /// <summary>A step of the ladder. <paramref name="MayBe"/> is a coarser tick that may apply in it, or zero.</summary>
    internal readonly record struct Step(Price From, Price Tick, Price MayBe = default)
    {
        public override string ToString() =>
            (From == Price.Zero ? "" : "from " + From.ToString() + ": ")
            + Tick.ToString()
            + (MayBe == Price.Zero ? "" : " or " + MayBe.ToString());
    }
}
