using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>The bands for a range of terms: one column of the exchange's table. They run from zero without a gap.</summary>
internal sealed class StrikeColumn(int firstTerm, int lastTerm, StrikeBand[] bands)
{
    public const int NoLastTerm = int.MaxValue;

    public int FirstTerm => firstTerm;

    public int LastTerm => lastTerm;

    public IReadOnlyList<StrikeBand> Bands => bands;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Lists(Price strike)
    {
        var band = BandOf(strike);
        return strike > Price.Zero && strike <= band.Top && band.Excess(strike) == Price.Zero;
    }

    /// <summary>The band that holds the strike, or the nearest one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StrikeBand BandOf(Price strike)
    {
        var index = 0;
        for (var i = 1; i < bands.Length; i++)
        {
            index += Price.OneIfBelow(bands[i].Bottom, strike);
        }

        return bands[index];
    }

    public Price? AtOrBelow(Price strike)
    {
        var band = BandOf(strike);
        var below = strike > band.Top ? band.Top : strike - band.Excess(strike);
        return below > Price.Zero ? below : null;
    }

    public Price? AtOrAbove(Price strike)
    {
        var band = BandOf(strike);
        if (strike > band.Top)
        {
            return null;
        }

        return Lists(strike) ? strike : (AtOrBelow(strike) ?? Price.Zero) + band.Step;
    }

    public IEnumerable<Price> Between(Price from, Price to)
    {
        for (var next = AtOrAbove(from); next is { } strike && strike <= to; next = AtOrAbove(strike + new Price(1)))
        {
            yield return strike;
        }
    }

    public override string ToString()
    {
        var range = firstTerm == lastTerm ? $"{firstTerm}" : $"{firstTerm}-{lastTerm}";
        var terms = lastTerm == NoLastTerm ? $"from {firstTerm}" : range;
        return $"term {terms}: {string.Join(", ", bands)}";
    }
}
