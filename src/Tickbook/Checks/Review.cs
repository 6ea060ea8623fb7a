using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>What the checks find in one order. Words are only made for an order that has an <see cref="Explanation"/>.</summary>
internal struct Review(Explanation? explanation)
{
    public Codes Codes;
    public Unchecked Unchecked;

    /// <summary>The term of a contract that is alive and not too distant, for the checks after the expiry's.</summary>
    public int? Term;

    /// <summary>Records a finding, and gives the place for its words if they are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Explanation? Find(Codes code)
    {
        Codes |= code;
        return explanation;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(Unchecked check) => Unchecked |= check;

    /// <summary>Without a branch, which a file of mixed products would mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipIf(bool lacksRule, Unchecked check) => Unchecked |= (Unchecked)((int)check * (lacksRule ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Found(Codes codes) => (Codes & codes) != 0;
}
