namespace Tickbook;

/// <summary>A verdict without its words.</summary>
/// <param name="Codes">Every finding.</param>
/// <param name="Unchecked">What had no rule or input.</param>
/// <param name="MayBeOutdated">The day lies after the rules that are known to be complete for this product.</param>
internal readonly record struct CheckResult(Codes Codes, Unchecked Unchecked, bool MayBeOutdated = false)
{
    private const Codes Unknown = Codes.ProductUnknown | Codes.TickUnknown | Codes.DateUncertain | Codes.StrategyUnsupported;
    private const Codes Rejecting = ~(Codes.RowUnreadable | Unknown | Codes.StrikeOffGrid);

    public Outcome Outcome =>
        Codes == Codes.None ? Outcome.Pass
        : (Codes & Codes.RowUnreadable) != 0 ? Outcome.Error
        : (Codes & Rejecting) != 0 ? Outcome.Reject
        : (Codes & Unknown) != 0 ? Outcome.Unknown
        : Outcome.Warn;
}
