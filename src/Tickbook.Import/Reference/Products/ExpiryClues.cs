using System.Text.RegularExpressions;

namespace Tickbook.Import;

/// <summary>Finds signs in a product list that a product does not follow the expiry rule of its class.</summary>
internal sealed partial class ExpiryClues(List<ListedProduct> listed, IReadOnlyList<ProductRules> known)
{
    private const int SmallestFamily = 3;

    private readonly HashSet<string?> weeklyGroups =
    [
        .. known
            .Where(product => product.Group is not null)
            .GroupBy(product => product.Group)
            .Where(group => group.All(product => product.Specification.Facts.Number(Field.Weekly) > 0))
            .Select(group => group.Key),
    ];

    private readonly Dictionary<(string, string?), int> familySizes = listed
        .Where(product => WeekInId(product) is not null)
        .DistinctBy(product => product.Id)
        .CountBy(FamilyOf)
        .ToDictionary();

    /// <summary>
    /// The number of a weekly's Friday: from its name, or from its ID if its name, type or group says "weekly".
    /// </summary>
    public int? Week(ListedProduct product)
    {
        if (NumberedWeek().Match(product.Name ?? "") is { Success: true } match)
        {
            return match.Groups["week"].Value[0] - '0';
        }

        return SaysWeekly(product) && !OtherWeekday().IsMatch(product.Name ?? "") ? WeekInId(product) : null;
    }

    /// <summary>Why the rule of the product's class cannot be trusted for it, if there is a reason.</summary>
    public string? WhyOdd(ListedProduct product, bool hasGroup, bool hasWeek)
    {
        var name = product.Name ?? "";
        if (!hasWeek && (SaysWeekly(product) || OtherWeekday().IsMatch(name) || IsOfWeeklyFamily(product)))
        {
            return "it seems to be a weekly, and the list does not say of which Friday";
        }

        if (product.Class is { IsOnShares: true })
        {
            return !hasGroup && product.UnderlyingIsin is ['I', 'T', ..]
                ? "contracts on Italian shares end a day early by their group, which the list does not give"
                : null;
        }

        return product switch
        {
            _ when OwnCycle().IsMatch(name) => "its name shows a cycle of its own",
            _ when OwnCalendar().IsMatch(name) => "its underlying follows another calendar",
            { Class.Id: "index-option", Currency: "CHF" } => "options on Swiss indices may end a day early",
            _ => null,
        };
    }

    private static int? WeekInId(ListedProduct product) =>
        product.Id is [_, .., >= '1' and <= '5' and var digit] ? digit - '0' : null;

    private static (string, string?) FamilyOf(ListedProduct product) =>
        (product.Id[..^1], product.UnderlyingIsin ?? product.Name);

    [GeneratedRegex(
        @"\b(?<week>[1-5])\s*(?:ST|ND|RD|TH|\.)\s*(?:FRI(?:DAY)?|WEEK)\b|\bWEEK\s*(?<week>[1-5])\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NumberedWeek();

    [GeneratedRegex(
        @"\b(?:[1-5](?:ST|ND|RD|TH)\s*(?:MON|TUE|WED|THU)\b|(?:MON|TUES|WEDNES|THURS)DAY\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherWeekday();

    // MEEX is Eurex's word for a month-end expiration.
    [GeneratedRegex(
        @"\b(?:DAILY|MEEX|EOM|MONTH.?END|END.OF.(?:DAY|MONTH)|DISP(?:ERSION)?|VARIANCE|VSTOXX)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OwnCycle();

    // Markets that are closed on Fridays, indices that expire with their home exchange's contracts, and crypto-assets.
    [GeneratedRegex(
        @"\b(?:EGYPT|QATAR|UAE|SAUDI|KUWAIT|GCC|ISRAEL|TA-[0-9]+|SENSEX|KOSPI|TAIEX|BITCOIN|ETHEREUM|CRYPTO)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OwnCalendar();

    private bool SaysWeekly(ListedProduct product) =>
        $"{product.Name} {product.Type}".Contains("weekly", StringComparison.OrdinalIgnoreCase)
        || weeklyGroups.Contains(product.Group);

    // Several IDs on one underlying that differ only in a week's number.
    private bool IsOfWeeklyFamily(ListedProduct product) =>
        WeekInId(product) is not null && familySizes.GetValueOrDefault(FamilyOf(product)) >= SmallestFamily;
}
