namespace Tickbook;

/// <summary>One thing that is wrong with an order, or not known about it.</summary>
public sealed class Finding
{
    internal Finding(Codes flag, string message, Source? source, bool isDoubted = false)
    {
        Flag = flag;
        Message = message;
        Source = source;
        Outcome = new CheckResult(flag, Unchecked.None, isDoubted ? flag : Codes.None).Outcome;
    }

    /// <summary>One of the <see cref="FindingCodes"/>.</summary>
    public string Code => Flag.Name();

    /// <summary>
    /// What this finding alone makes of the order. It only warns if its rule is not known well enough to reject.
    /// </summary>
    public Outcome Outcome { get; }

    /// <summary>What is wrong and what would be right.</summary>
    public string Message { get; }

    /// <summary>Who says so, if a rule does.</summary>
    public Source? Source { get; }

    /// <summary>How that rule is known.</summary>
    public Basis? Basis => Source?.Basis;

    internal Codes Flag { get; }

    /// <summary>The code and the message.</summary>
    public override string ToString() => $"{Code}: {Message}";
}
