namespace Tickbook;

/// <summary>The words and nearest values of an order's findings.</summary>
internal sealed class Explanation
{
    private const Codes OfPrice = Codes.PriceOffTick | Codes.PriceNotPositive | Codes.PriceOutsideEntryInterval;

    private readonly List<Finding> findings = [];
    private Codes code;
    private bool isFirm;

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

    /// <summary>Says which finding the next <see cref="Add"/> words.</summary>
    public Explanation Begin(Codes next, bool nextIsFirm)
    {
        code = next;
        isFirm = nextIsFirm;
        return this;
    }

    public void Add(string message, Source? source, bool showsNote = true)
    {
        if (showsNote && source?.Note is { } note)
        {
            message = $"{message} {note}";
        }

        findings.Add(new Finding(code, isFirm ? message : $"{message} {Doubt(source)}", source, !isFirm));
    }

    /// <summary>The verdict with the findings that the result names.</summary>
    public Verdict ToVerdict(CheckResult result)
    {
        findings.RemoveAll(finding => (result.Codes & finding.Flag) == 0);
        findings.Sort((a, b) => a.Outcome != b.Outcome ? b.Outcome - a.Outcome : (int)a.Flag - (int)b.Flag);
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

    private static string Doubt(Source? source) =>
        source switch
        {
            { ObservedOn: { } day } => $"This is only a warning: the rule was observed on {day.Iso()} and may have changed.",
            { Basis: Basis.Assumed } => "This is only a warning: the rule is assumed.",
            _ => "This is only a warning: the rules are not known well enough to reject it.",
        };
}
