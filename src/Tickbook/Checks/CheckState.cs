namespace Tickbook;

/// <summary>What the checks have found in one order so far.</summary>
/// <param name="wantsWords">Whether each finding is put into words. Nothing is allocated before the first finding.</param>
internal struct CheckState(bool wantsWords)
{
    private Codes codes;
    private Codes firm;
    private Unchecked skipped;

    public RuleKinds Outdated { get; set; }

    /// <summary>The term of a contract that is alive, or 0. The expiry's check sets it for the strike's.</summary>
    public int Term { get; set; }

    /// <summary>That contract's <see cref="Expiry.MonthNumber"/>.</summary>
    public int Month { get; set; }

    public Explanation? Explanation { get; private set; }

    public CheckResult Result
    {
        readonly get => new(codes, skipped, codes & ~firm, Outdated);
        set
        {
            codes = value.Codes;
            firm = value.Codes & ~value.Doubted;
            skipped = value.Unchecked;
            Outdated = value.Outdated;
        }
    }

    /// <summary>
    /// Records a finding, which only warns unless it is firm. It gives the place for the words, if they are wanted.
    /// </summary>
    public Explanation? Find(Codes code, bool isFirm = true)
    {
        codes |= code;
        firm |= isFirm ? code : Codes.None;
        return wantsWords ? (Explanation ??= new Explanation()).Begin(code, isFirm) : null;
    }

    public void Skip(Unchecked check) => skipped |= check;

    public void SkipIf(bool lacksRule, Unchecked check) => skipped |= lacksRule ? check : Unchecked.None;

    public readonly bool Found(Codes wanted) => (codes & wanted) != 0;

    public readonly Verdict ToVerdict() => codes == Codes.None ? Verdict.Pass(Result) : Explanation!.ToVerdict(Result);
}
