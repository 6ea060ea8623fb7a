using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The venue's refusals as problem details, with the keys of <c>check</c>.</summary>
internal static class Refusals
{
    public static IResult Of(Rejected rejected)
    {
        var verdict = rejected.Verdict;
        var findings = verdict?.Findings.Where(finding => finding.Outcome != Outcome.Warn).ToList() ?? [];
        var message = findings is [] ? rejected.Message : string.Join(' ', findings.Select(finding => finding.Message));
        return Problems.Of(
            422,
            message,
            new()
            {
                ["codes"] = findings is [] ? [rejected.Code] : findings.Select(finding => finding.Code).Distinct().ToArray(),
                ["clause"] = findings.Find(finding => finding.Source is not null)?.Source!.Clause,
                ["price_below"] = verdict?.PriceBelow,
                ["price_above"] = verdict?.PriceAbove,
                ["strike_below"] = verdict?.StrikeBelow,
                ["strike_above"] = verdict?.StrikeAbove,
            }
        );
    }

    public static IResult Of(int status, string code, string message) =>
        Problems.Of(status, message, new() { ["codes"] = new[] { code } });
}
