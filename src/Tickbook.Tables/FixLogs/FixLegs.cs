using System.Globalization;

namespace Tickbook.Tables;

/// <summary>Two futures of one product, one bought and one sold.</summary>
/// <param name="Product">The legs' symbol, or null if only the message has one.</param>
/// <param name="Months">The near month and the far one, as <c>2020-03/2020-06</c>.</param>
/// <param name="IsReversed">
/// The message's buyer sells the near month, so its side and price are the opposite of the usual.
/// </param>
internal sealed record FixCalendarSpread(string? Product, string Months, bool IsReversed);

/// <summary>The legs of a multileg order or trade.</summary>
internal sealed class FixLegs
{
    private const int LegSymbol = 600;
    private const int LegSecurityID = 602;
    private const int LegCFICode = 608;
    private const int LegSecurityType = 609;
    private const int LegMaturityMonthYear = 610;
    private const int LegMaturityDate = 611;
    private const int LegStrikePrice = 612;
    private const int LegRatioQty = 623;
    private const int LegSide = 624;

    // A third leg is enough to show that the legs are no calendar spread.
    private const int MostLegs = 3;

    private readonly List<Dictionary<int, string>> legs = [];

    public int Count => legs.Count;

    public void Clear() => legs.Clear();

    public void Add(int tag, ReadOnlySpan<byte> value)
    {
        if (tag is not (LegSymbol or LegSecurityID or (>= LegCFICode and <= LegStrikePrice) or LegRatioQty or LegSide))
        {
            return;
        }

        // A field that the last leg has already starts the next one.
        if (legs.Count == 0 || (legs[^1].ContainsKey(tag) && legs.Count < MostLegs))
        {
            legs.Add([]);
        }

        legs[^1][tag] = CellText.Decode(value);
    }

    public FixCalendarSpread? AsCalendarSpread()
    {
        if (legs is not [var first, var second] || !legs.TrueForAll(IsOneFuture))
        {
            return null;
        }

        var (near, far) = string.CompareOrdinal(Month(first), Month(second)) < 0 ? (first, second) : (second, first);
        var product = near.GetValueOrDefault(LegSymbol);
        var sides = (near.GetValueOrDefault(LegSide), far.GetValueOrDefault(LegSide));
        return product == far.GetValueOrDefault(LegSymbol) && Month(near) != Month(far) && sides is ("1", "2") or ("2", "1")
            ? new FixCalendarSpread(product, $"{Month(near)}/{Month(far)}", IsReversed: sides is ("2", "1"))
            : null;
    }

    private static bool IsOneFuture(Dictionary<int, string> leg) =>
        Month(leg) is not null
        && Number(leg, LegStrikePrice) is null or 0
        && Number(leg, LegRatioQty) is null or 1
        && leg.GetValueOrDefault(LegSecurityType) is null or "FUT"
        && leg.GetValueOrDefault(LegCFICode) is null or ['F', ..];

    private static string? Month(Dictionary<int, string> leg) =>
        (leg.GetValueOrDefault(LegMaturityMonthYear) ?? leg.GetValueOrDefault(LegMaturityDate)) is { Length: 6 or 8 } digits
            ? $"{digits[..4]}-{digits[4..6]}"
            : null;

    private static decimal? Number(Dictionary<int, string> leg, int tag) =>
        decimal.TryParse(leg.GetValueOrDefault(tag), CultureInfo.InvariantCulture, out var number) ? number : null;
}
