using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A row of a strike table. Its top is one of its strikes; its bottom belongs to the band below.</summary>
internal readonly record struct StrikeBand(Price Bottom, Price Top, Price Step)
{
    /// <summary>The top of a band without end.</summary>
    public static readonly Price NoTop = new(2 * Price.UnitsLimit);

    /// <summary>How far a strike in the band lies above the one before. Steps count from the bottom, not from zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Price Excess(Price strike) => new((strike.Units - Bottom.Units) % Step.Units);

    public override string ToString()
    {
        if (Top != NoTop)
        {
            return $"{Step} up to {Top}";
        }

        return Bottom == Price.Zero ? Step.ToString() : $"{Step} above";
    }
}
