namespace Tickbook.Queries;

/// <summary>Words the notice that rules may have changed since the rulebook last knew them.</summary>
internal static class OutdatedRules
{
    private const string NextStep = "Run 'tickbook update' or 'tickbook import' for newer ones.";
    private const int MostNamed = 5;

    public static string? Notice(ProductRules product, RuleKinds kinds = RuleKinds.All) =>
        product.DescribeOutdated(kinds) is { } sentence ? $"{sentence} {NextStep}" : null;

    public static string? Notice(IEnumerable<ProductRules?> products)
    {
        var outdated = products.OfType<ProductRules>().Where(product => product.Outdated != RuleKinds.None).ToList();
        if (outdated.Count <= 1)
        {
            return outdated.Count == 0 ? null : Notice(outdated[0]);
        }

        var named = string.Join(", ", outdated.Take(MostNamed).Select(product => product.Id));
        var more = outdated.Count > MostNamed ? $" and {Count.Of(outdated.Count - MostNamed, "more product")}" : "";
        return $"The rules of {named}{more} are incomplete on {outdated[0].Day.Iso()}. {NextStep}";
    }
}
