using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>The answer to a check, from the best to the worst. The worst that applies is given.</summary>
public enum Outcome
{
    /// <summary>No rule forbids it. <see cref="Verdict.Unchecked"/> names what could not be checked.</summary>
    Pass,

    /// <summary>It is irregular, or breaks a rule that is not known well enough to reject it.</summary>
    Warn,

    /// <summary>The rulebook cannot tell.</summary>
    Unknown,

    /// <summary>A rule forbids it.</summary>
    Reject,

    /// <summary>A row of a file could not be read as an order.</summary>
    Error,
}

/// <summary>Whether the rules of its day allow an order, and why not.</summary>
public sealed class Verdict
{
    // Passes differ only in what is unchecked or outdated. Each is made once, so that checking a valid order allocates nothing.
    private static readonly Verdict?[] Passes = new Verdict?[((int)RuleKinds.All + 1) << 8];

    internal Verdict(CheckResult result, IReadOnlyList<Finding> findings)
    {
        Result = result;
        Findings = findings;
    }

    /// <summary>The answer.</summary>
    public Outcome Outcome => Result.Outcome;

    /// <summary>Every finding, the gravest first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>What applied to the order but had no rule or input, such as <c>hours</c>.</summary>
    public IReadOnlyList<string> Unchecked => Result.Unchecked.Names();

    /// <summary>
    /// The kinds of rule that the order was held against and that may have changed without the rulebook knowing.
    /// </summary>
    public RuleKinds Outdated => Result.Outdated;

    /// <summary>Whether any kind of rule is <see cref="Outdated"/>.</summary>
    public bool MayBeOutdated => Result.MayBeOutdated;

    /// <summary>The nearest valid price below a refused one.</summary>
    public decimal? PriceBelow { get; internal init; }

    /// <summary>The nearest valid price above a refused one.</summary>
    public decimal? PriceAbove { get; internal init; }

    /// <summary>The nearest regular strike below an irregular one.</summary>
    public decimal? StrikeBelow { get; internal init; }

    /// <summary>The nearest regular strike above an irregular one.</summary>
    public decimal? StrikeAbove { get; internal init; }

    internal CheckResult Result { get; }

    /// <summary>The outcome and the codes, such as <c>reject PRICE_OFF_TICK</c>.</summary>
    public override string ToString() => string.Join(' ', [Outcome.Name(), .. Result.Codes.Names()]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Verdict Pass(CheckResult result) =>
        Passes[((int)result.Outdated << 8) | (int)result.Unchecked] ??= new Verdict(result, []);

    internal static Verdict Of(Codes code, string message, RuleKinds outdated = RuleKinds.None) =>
        new(new CheckResult(code, Tickbook.Unchecked.None, Outdated: outdated), [new Finding(code, message, null)]);
}
