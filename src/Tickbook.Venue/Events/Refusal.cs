namespace Tickbook.Venue;

/// <summary>Why a command is rejected.</summary>
internal sealed record Refusal(string Code, string Message, Verdict? Verdict = null)
{
    public static Refusal By(Verdict verdict) => new(verdict.Findings[0].Code, verdict.Findings[0].Message, verdict);

    public static Refusal Unsupported(string message) => new(VenueCodes.OrderUnsupported, message);

    public static Refusal Closed(string message) => new(Codes.MarketClosed.Name(), message);
}
