using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// The numbers of a ladder without its source, so that products can share them. A short ladder repeats its last step up to three,
/// so that finding a price's step needs no branch for most products.
/// </summary>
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly TickLadder.Step StepAt(Price price)
    {
        var all = steps;
        var index = UsualSteps - 1 - Price.OneIfBelow(price, all[2].From) - Price.OneIfBelow(price, all[1].From);
        for (var i = UsualSteps; i < all.Length; i++)
        {
            index += 1 - Price.OneIfBelow(price, all[i].From);
        }

        return ref all[index];
    }

    /// <summary>How far a price above zero lies above the valid one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Price Excess(Price price)
    {
        ref readonly var step = ref StepAt(price);
        return new Price((price.Units - step.From.Units) % step.Tick.Units);
    }

    public bool IsSameAs(TickScale other)
    {
        var same = IsComplete == other.IsComplete && steps.Length == other.steps.Length;
        for (var i = 0; same && i < steps.Length; i++)
        {
            same =
                steps[i].From.Units == other.steps[i].From.Units
                && steps[i].Tick.Units == other.steps[i].Tick.Units
                && steps[i].MayBe.Units == other.steps[i].MayBe.Units;
        }

        return same;
    }
}
