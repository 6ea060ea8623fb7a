namespace Tickbook.Venue;

/// <summary>Why a command is rejected, or would be.</summary>
/// <param name="Code">The gravest finding of the verdict, or one of <see cref="VenueCodes"/>.</param>
/// <param name="Message">What is wrong and what would be right.</param>
/// <param name="Verdict">The rulebook's verdict, if that is what refuses it.</param>
public sealed record Refusal(string Code, string Message, Verdict? Verdict = null)
{
    /// <summary>A refusal by the gravest finding of a verdict, which must have one.</summary>
    public static Refusal By(Verdict verdict)
    {
        ArgumentNullException.ThrowIfNull(verdict);
        var finding = verdict.Findings.FirstOrDefault(each => each.Outcome != Outcome.Warn) ?? verdict.Findings[0];
        return new Refusal(finding.Code, finding.Message, verdict);
    }

    /// <summary>A refusal with <see cref="VenueCodes.OrderUnsupported"/>.</summary>
    public static Refusal Unsupported(string message) => new(VenueCodes.OrderUnsupported, message);

    internal static Refusal Closed(string message) => new(FindingCodes.MarketClosed, message);
}
