namespace Tickbook;

/// <summary>
/// The check on a day that has no one version of the rules: the product is unknown, or an amendment's day is. An order gets its
/// verdict only if every version agrees.
/// </summary>
internal static class UndatedCheck
{
    public static void Run(ProductHistory history, Epoch epoch, in OrderTerms order, ref CheckState state)
    {
        var first = Under(epoch.Versions[0], history, in order, ref state);
        var shared = first;
        var agrees = true;
        for (var i = 1; i < epoch.Versions.Length; i++)
        {
            var silent = default(CheckState);
            var other = Under(epoch.Versions[i], history, in order, ref silent);
            var common = shared.Codes & other.Codes & ~(shared.Doubted ^ other.Doubted);
            shared = new CheckResult(common, shared.Unchecked | other.Unchecked, shared.Doubted & common, first.Outdated);
            if (agrees && other.Outcome != first.Outcome)
            {
                agrees = false;
                Explain(state.Find(Codes.DateUncertain), epoch.Versions[i], first, other);
            }
        }

        if (!agrees)
        {
            state.Result = shared with { Codes = shared.Codes | Codes.DateUncertain };
        }
        else
        {
            // Versions may reject for different reasons; the verdict then needs one of them.
            state.Result = shared.Outcome == first.Outcome ? shared : first with { Unchecked = shared.Unchecked };
        }
    }

    private static CheckResult Under(RulesVersion version, ProductHistory history, in OrderTerms order, ref CheckState state)
    {
        if (version.Rules is { } rules)
        {
            OrderCheck.Run(rules, in order, ref state);
        }
        else
        {
            state.Find(Codes.ProductUnknown)?.Add(history.DescribeUnknown(order.Day), null);
            state.Outdated = order.Day > history.Coverage.Usual ? RuleKinds.All : RuleKinds.None;
        }

        return state.Result;
    }

    private static void Explain(Explanation? explanation, RulesVersion version, CheckResult before, CheckResult after)
    {
        var amendment = version.Begun[0];
        explanation?.Add(
            $"{amendment.DescribeWindow()} Before it: {new Verdict(before, [])}. After it: {new Verdict(after, [])}.",
            version.Rules?.Facts.FirstOf(amendment)?.Source,
            showsNote: false
        );
    }
}
