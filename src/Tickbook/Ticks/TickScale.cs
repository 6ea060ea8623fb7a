namespace Tickbook;

/// <summary>The numbers of a ladder, laid out so that finding a price's step takes the same path for most products.</summary>
internal sealed class TickScale
{
    private const int UsualSteps = 3;

    private readonly TickLadder.Step[] steps;

    public TickScale(TickLadder.Step[] own, bool isComplete)
    {
        IsComplete = isComplete;
        steps = new TickLadder.Step[Math.Max(own.Length, UsualSteps)];
        for (var i = 0; i < steps.Length; i++)
        {
            steps[i] = own[Math.Min(i, own.Length - 1)];
        }
    }

    public bool IsComplete { get; }

    public TickLadder.Step StepAt(Price price)
    {
        var all = steps;
        var index = all.Length - 1;
        for (var i = 1; i < all.Length; i++)
        {
            index -= Price.OneIfBelow(price, all[i].From);
        }

        return all[index];
    }

    /// <summary>How far a price above zero lies above the valid one before it.</summary>
    public Price Excess(Price price)
    {
        var step = StepAt(price);
        return (price - step.From) % step.Tick;
    }

    public bool IsSameAs(TickScale other)
    {
        var same = IsComplete == other.IsComplete && steps.Length == other.steps.Length;
        for (var i = 0; same && i < steps.Length; i++)
        {
            same = steps[i].From.Units == other.steps[i].From.Units && steps[i].Tick.Units == other.steps[i].Tick.Units;
        }

        return same;
    }
}
