namespace Tickbook;

/// <summary>The rules of one product on one day. Whatever the rulebook does not know is null.</summary>
public sealed class ProductRules
{
    internal ProductRules(ProductHistory history, Specification specification, DateOnly day)
    {
        History = history;
        Specification = specification;
        Day = day;
    }

    /// <summary>Eurex's product ID.</summary>
    public string Id => History.Id;

    /// <summary>The day of these rules.</summary>
    public DateOnly Day { get; }

    /// <summary>The name of the product or its underlying.</summary>
    public string? Name => Facts.Text(Field.Name);

    /// <summary>The product class, such as <c>stock-option</c>.</summary>
    public string? Class => Facts.Text(Field.Class);

    /// <summary>Whether it is a future or an option.</summary>
    public InstrumentKind? Instrument => Specification.Instrument;

    /// <summary>The product's ISINs. The list is empty if none is known.</summary>
    public IReadOnlyList<string> Isins => [.. Facts.Words(Field.Isins)];

    /// <summary>The ISINs of its underlying. The list is empty if none is known.</summary>
    public IReadOnlyList<string> UnderlyingIsins => [.. Facts.Words(Field.UnderlyingIsins)];

    /// <summary>The group ID, such as <c>NL11</c>.</summary>
    public string? Group => Facts.Text(Field.Group);

    /// <summary>
    /// The ID of the market that prices the underlying: the product's own, or its group's if that has only one.
    /// </summary>
    public string? CashMarket => CashMarketFact?.Value as string;

    /// <summary>The currency of its prices.</summary>
    public string? Currency => Facts.Text(Field.Currency);

    /// <summary>Shares in a contract, or the value of an index point.</summary>
    public decimal? ContractSize => Facts.Price(Field.ContractSize)?.ToDecimal();

    /// <summary>The longest term that a contract may have.</summary>
    public int? MaxTermMonths => Specification.MaxTermMonths;

    /// <summary>How the order book allocates.</summary>
    public Allocation? Allocation => Specification.Allocation;

    /// <summary>The path priority of Annex E; <c>n/a</c> where it does not apply.</summary>
    public string? PathPriority => Facts.Text(Field.PathPriority);

    /// <summary>How its order books are linked, which order types they take, and their price range.</summary>
    public BookRules Book => Specification.Book;

    /// <summary>The days on which it is traded, by the closures that are in force on <see cref="Day"/>.</summary>
    public ExchangeCalendar Calendar => Specification.Calendar;

    /// <summary>The kinds of rule that the exchange may have changed by this day without the rulebook knowing.</summary>
    public RuleKinds Outdated => Specification.Outdated;

    /// <summary>The ticks of the order book.</summary>
    public TickLadder? Ticks => Specification.Ticks(Channel.Book);

    /// <summary>The source of each known rule, under one of the <see cref="RuleNames"/>.</summary>
    public IReadOnlyDictionary<string, Source> Sources => ProductField.SourcesOf(this);

    /// <summary>Corrected misprints, doubts and limits of knowledge, as sentences.</summary>
    public IReadOnlyList<string> Notes => ProductNotes.For(this);

    internal ProductHistory History { get; }

    internal Specification Specification { get; }

    internal Fact? CashMarketFact =>
        Facts[Field.CashMarket] ?? (Facts.Text(Field.CashMarkets)?.Contains(' ') == false ? Facts[Field.CashMarkets] : null);

    private FactSet Facts => Specification.Facts;

    /// <summary>The ticks of a channel.</summary>
    public TickLadder? TicksFor(Channel channel) => Specification.Ticks(channel);

    /// <summary>The tick of a calendar spread or an option strategy on a channel.</summary>
    public decimal? SpreadTick(Channel channel = Channel.Book) => Specification.SpreadTick(channel)?.Tick.ToDecimal();

    /// <summary>What one tick of the order book at a price is worth for one contract, in <see cref="Currency"/>.</summary>
    public decimal? TickValue(decimal price) => Ticks is { IsComplete: true } ticks ? ticks.TickAt(price) * ContractSize : null;

    /// <summary>The most contracts in one order or block trade.</summary>
    public int? MaxQuantity(Channel channel = Channel.Book, bool spread = false) => Specification.MaxQuantity(channel, spread);

    /// <summary>
    /// The last day on which every change to these kinds of rule is known; null if none is known to be missing.
    /// </summary>
    public DateOnly? CompleteUntil(RuleKinds kinds) => History.Coverage.CompleteUntilForAll(kinds, Facts);

    /// <summary>
    /// A sentence that says which of these kinds of rule are <see cref="Outdated"/> and since when; null if none is.
    /// </summary>
    public string? DescribeOutdated(RuleKinds kinds = RuleKinds.All) => ProductNotes.Outdated(this, kinds & Outdated);

    /// <summary>
    /// The contracts that are listed on this day, in the order in which they end; null without a listing cycle.
    /// </summary>
    public IReadOnlyList<ListedContract>? Expiries() =>
        Specification is { Cycle: { } cycle, Expiries.Rule: not null }
            ? [.. Specification.Expiries.On(cycle, Day).Select(FindContract).OfType<ListedContract>().Where(IsWithinTerm)]
            : null;

    /// <summary>
    /// The contract that a month, a last trading day or a final settlement day names, whether or not it is listed. It is null
    /// for a month whose last trading day is not known or does not exist.
    /// </summary>
    public ListedContract? FindContract(Expiry expiry) => Specification.FindContract(expiry);

    /// <summary>The fewest contracts in a block trade on an off-book channel.</summary>
    public int? BlockMinimum(Channel channel) => Specification.BlockMinimum(channel);

    /// <summary>The last trading day of a contract; null without a rule, or if the month has no such contract.</summary>
    public DateOnly? LastTradingDay(Expiry expiry) => FindContract(expiry)?.LastTradingDay;

    /// <summary>The monthly expiries from the day to the contract, both included; null unless the contract is alive.</summary>
    public int? TermMonths(Expiry expiry) =>
        LastTradingDay(expiry) >= Day ? Specification.Expiries.Term(Specification.Expiries.MonthOf(expiry), Day) : null;

    /// <summary>The strikes of the contract's term on this day, both ends included, worked out as they are read.</summary>
    /// <remarks>Strikes of earlier days stay listed, so a check passes more than these.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An end is ten billion or more.</exception>
    public IEnumerable<decimal>? Strikes(Expiry expiry, decimal from, decimal to) =>
        TermMonths(expiry) is { } term && !(term > MaxTermMonths)
            ? Specification
                .Grid?.ColumnFor(term)
                ?.Between(Price.Ceiling(from), Price.Floor(to))
                .Select(strike => strike.ToDecimal())
            : null;

    /// <summary>The day's phases, for the product or for one contract.</summary>
    public TradingDay Hours(Expiry? expiry = null)
    {
        var last = expiry is null ? null : LastTradingDay(expiry.Value);
        if (Specification.Calendar.FindClosure(Day) is { } closure)
        {
            return new TradingDay(CalendarCheck.Describe(Id, Day, closure), [], last, closure.Source);
        }

        if (expiry is { } contract && ExpiryCheck.DescribeEnd(Specification, contract, Day) is { } reason)
        {
            return new TradingDay(reason, [], last, Specification.ExpirySource(contract));
        }

        var phases = Specification.HoursOn(Day)?.Phases(last == Day ? expiry?.Month : null).AsReadOnly();
        return new TradingDay(null, phases, last, Specification.SourceOf(Field.Hours));
    }

    /// <summary>The prices at which a block trade may be entered.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is ten billion or more.</exception>
    public EntryInterval? EntryInterval(MarketValues values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Specification.EntryInterval?.Around(IntervalInputs.From(values)) is var (lower, upper)
            ? new EntryInterval(EntryIntervalRule.Tidy(lower), EntryIntervalRule.Tidy(upper))
            : null;
    }

    private bool IsWithinTerm(ListedContract contract) => !(TermMonths(contract.Expiry) > MaxTermMonths);
}
