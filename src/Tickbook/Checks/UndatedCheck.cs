namespace Tickbook;

/// <summary>Where an amendment's day is not known, an order gets its verdict only if every version agrees.</summary>
internal static class UndatedCheck
{
    public static CheckResult Run(Epoch epoch, in OrderTerms order)
    {
        var first = Under(epoch.Versions[0], in order);
        var (common, skipped, agree) = (first.Codes, first.Unchecked, true);
        for (var i = 1; i < epoch.Versions.Length; i++)
        {
            var other = Under(epoch.Versions[i], in order);
            common &= other.Codes;
            skipped |= other.Unchecked;
            agree &= other.Outcome == first.Outcome;
        }

        // Versions may reject for different reasons; the verdict then needs one of them.
        var shared = new CheckResult(common, skipped);
        return !agree ? shared with { Codes = common | Codes.DateUncertain }
            : shared.Outcome == first.Outcome ? shared
            : shared with { Codes = first.Codes };
    }

    public static void Explain(Epoch epoch, in OrderTerms order, Explanation explanation)
    {
        var before = Under(epoch.Versions[0], in order);
        for (var i = 1; i < epoch.Versions.Length; i++)
        {
            var version = epoch.Versions[i];
            var after = Under(version, in order);
            if (after.Outcome != before.Outcome)
            {
                var amendment = version.Begun[0];
                var message =
                    $"{amendment.DescribeWindow()} Before it: {new Verdict(before, [])}. After it: {new Verdict(after, [])}.";
                var source = version.Rules?.Facts.All.FirstOrDefault(fact => fact.Amendment == amendment)?.Source;
                explanation.Findings.Add(new Finding(Codes.DateUncertain, message, source));
                return;
            }
        }
    }

    private static CheckResult Under(RulesVersion version, in OrderTerms order) =>
        version.Rules is null ? new CheckResult(Codes.ProductUnknown, Unchecked.None) : OrderCheck.Run(version.Rules, in order);
}
