namespace Tickbook;

/// <summary>What kind of contracts a product has.</summary>
public enum InstrumentKind
{
    /// <summary>Futures, which have no strike and no right.</summary>
    Future,

    /// <summary>Options.</summary>
    Option,
}
