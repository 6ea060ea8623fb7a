using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The venue's refusals as problem details, with the keys of <c>check</c>.</summary>
internal static class Refusals
{
    public static IResult Of(Rejected rejected)
    {
        var verdict = rejected.Verdict;
        var message = verdict is null ? rejected.Message : string.Join(' ', verdict.Findings.Select(finding => finding.Message));
        return Problems.Of(
            422,
            message,
            new()
            {
                ["codes"] = verdict?.Findings.Select(finding => finding.Code).Distinct().ToArray() ?? [rejected.Code],
                ["clause"] = verdict
                    ?.Findings.Select(finding => finding.Source)
                    .FirstOrDefault(source => source is not null)
                    ?.Clause,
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
