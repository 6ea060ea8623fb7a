namespace Tickbook;

/// <summary>How far from a reference price an order's limit may lie, in steps by the size of the reference.</summary>
internal sealed class PriceRange(PriceRange.Step[] steps)
{
    public const int MostPercent = 400;

    /// <summary>The range, rounded down to the eighth decimal, which changes no comparison with a price.</summary>
    public Price At(Price reference)
    {
        var size = Price.Abs(reference);
        var index = steps.Length - 1;
        while (steps[index].From > size)
        {
            index--;
        }

        var share = Math.BigMul(size.Units, steps[index].Percent.Units) / (100 * Price.UnitsPerOne);
        return steps[index].Absolute + new Price((long)share);
    }

    public override string ToString() => string.Join<Step>(", ", steps);

    internal sealed record Step(Price From, Price Absolute, Price Percent)
    {
        public override string ToString()
        {
            var from = From == Price.Zero ? "" : $"from {From}: ";
            if (Percent == Price.Zero)
            {
                return $"{from}{Absolute}";
            }

            return Absolute == Price.Zero ? $"{from}{Percent}%" : $"{from}{Absolute} + {Percent}%";
        }
    }
}
