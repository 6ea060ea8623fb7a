namespace Tickbook;

/// <summary>The answer to a check, from the best to the worst. The worst that applies is given.</summary>
public enum Outcome
{
    /// <summary>No rule forbids it. <see cref="Verdict.Unchecked"/> names what could not be checked.</summary>
    Pass,

    /// <summary>Irregular, though the exchange may list it.</summary>
    Warn,

    /// <summary>The rulebook cannot tell.</summary>
    Unknown,

    /// <summary>A rule forbids it.</summary>
    Reject,

    /// <summary>A row of a file could not be read as an order.</summary>
    Error,
}

/// <summary>One thing that is wrong with an order, or not known about it.</summary>
public sealed class Finding
{
    internal Finding(Codes flag, string message, Source? source) => (Flag, Message, Source) = (flag, message, source);

    /// <summary>The code, such as <c>PRICE_OFF_TICK</c>.</summary>
    public string Code => Flag.Name();

    /// <summary>What is wrong and what would be right.</summary>
    public string Message { get; }

    /// <summary>Who says so, if a rule does.</summary>
    public Source? Source { get; }

    internal Codes Flag { get; }

    /// <summary>The code and the message.</summary>
    public override string ToString() => $"{Code}: {Message}";
}

/// <summary>Whether the rules of its day allow an order, and why not.</summary>
public sealed class Verdict
{
    // Passes differ only in what went unchecked, so that checking a valid order allocates nothing.
    private static readonly Verdict?[] Passes = new Verdict?[2 << CodeNames.OfUnchecked.Length];

    internal Verdict(CheckResult result, IReadOnlyList<Finding> findings) => (Result, Findings) = (result, findings);

    /// <summary>The answer.</summary>
    public Outcome Outcome => Result.Outcome;

    /// <summary>Every finding, the gravest first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>What applied to the order but had no rule or input, such as <c>hours</c>.</summary>
    public IReadOnlyList<string> Unchecked => Result.Unchecked.Names();

    /// <summary>
    /// Whether the day is after <see cref="Rulebook.CompleteUntil"/>, and no later rules were added for the product.
    /// </summary>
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

    internal static Verdict Pass(CheckResult result) =>
        Passes[((int)result.Unchecked << 1) | (result.MayBeOutdated ? 1 : 0)] ??= new Verdict(result, []);

    internal static Verdict Of(Codes code, string message, bool mayBeOutdated = false) =>
        new(new CheckResult(code, Tickbook.Unchecked.None, mayBeOutdated), [new Finding(code, message, null)]);
}
