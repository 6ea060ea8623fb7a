namespace Tickbook;

/// <summary>The words and nearest values of an order's findings.</summary>
internal sealed class Explanation
{
    public List<Finding> Findings { get; } = [];

    public (decimal? Below, decimal? Above) Prices { get; set; }

    public (decimal? Below, decimal? Above) Strikes { get; set; }

    /// <summary><c> Nearest: 5.00, 5.05.</c>, or nothing if there is neither.</summary>
    public static string Nearest((decimal? Below, decimal? Above) values) =>
        values switch
        {
            ({ } below, { } above) => $" Nearest: {below.Text()}, {above.Text()}.",
            _ => (values.Below ?? values.Above) is { } only ? $" Nearest: {only.Text()}." : "",
        };

    /// <summary>The value as given, as far as eight decimals hold it.</summary>
    public static string Show(Price value, bool hasFraction) =>
        hasFraction ? $"{value.ToDecimal(Price.Decimals).Text()}…" : value.ToString();

    public void Add(Codes code, string message, Source? source) =>
        Findings.Add(new Finding(code, source?.Note is { } note ? $"{message} {note}" : message, source));

    /// <summary>The verdict with the findings that the result names.</summary>
    public Verdict ToVerdict(CheckResult result)
    {
        var findings = Findings.FindAll(finding => (result.Codes & finding.Flag) != 0);
        findings.Sort((a, b) => (int)a.Flag - (int)b.Flag);
        const Codes OfPrice = Codes.PriceOffTick | Codes.PriceNotPositive | Codes.PriceOutsideEntryInterval;
        var prices = (result.Codes & OfPrice) != 0 ? Prices : default;
        var strikes = (result.Codes & Codes.StrikeOffGrid) != 0 ? Strikes : default;
        return new Verdict(result, findings.AsReadOnly())
        {
            PriceBelow = prices.Below,
            PriceAbove = prices.Above,
            StrikeBelow = strikes.Below,
            StrikeAbove = strikes.Above,
        };
    }
}
