namespace Tickbook;

/// <summary>A verdict without its words.</summary>
/// <param name="Codes">Every finding.</param>
/// <param name="Unchecked">What had no rule or input.</param>
/// <param name="Doubted">The findings that only warn, because their rule is not known well enough to reject.</param>
/// <param name="Outdated">The kinds of rule that were used and may have changed without the rulebook knowing.</param>
internal readonly record struct CheckResult(
    Codes Codes,
    Unchecked Unchecked,
    Codes Doubted = Codes.None,
    RuleKinds Outdated = RuleKinds.None
)
{
    private const Codes Unknown = Codes.ProductUnknown | Codes.TickUnknown | Codes.DateUncertain | Codes.StrategyUnsupported;
    private const Codes NeverRejecting = Codes.RowUnreadable | Unknown | Codes.StrikeOffGrid;

    public bool MayBeOutdated => Outdated != RuleKinds.None;

    /// <summary>The findings that reject the order.</summary>
    public Codes Rejecting => Codes & ~(NeverRejecting | Doubted);

    public Outcome Outcome =>
        Codes switch
        {
            Codes.None => Outcome.Pass,
            _ when (Codes & Codes.RowUnreadable) != 0 => Outcome.Error,
            _ when Rejecting != Codes.None => Outcome.Reject,
            _ when (Codes & Unknown) != 0 => Outcome.Unknown,
            _ => Outcome.Warn,
        };

    /// <summary>The result of two checks of one row. A code that rejects in either rejects in both.</summary>
    public CheckResult Merge(CheckResult other) =>
        new(
            Codes | other.Codes,
            Unchecked | other.Unchecked,
            (Doubted | other.Doubted) & ~(Rejecting | other.Rejecting),
            Outdated | other.Outdated
        );
}
