namespace Tickbook;

/// <summary>The rules of one product on one day. Whatever the rulebook does not know is null.</summary>
public sealed class ProductRules
{
    internal ProductRules(ProductHistory history, Specification specification, DateOnly day) =>
        (History, Specification, Day) = (history, specification, day);

    /// <summary>Eurex's product ID.</summary>
    public string Id => History.Id;

    /// <summary>The day of these rules.</summary>
    public DateOnly Day { get; }

    /// <summary>The name of the product or its underlying.</summary>
    public string? Name => Facts.Text(Field.Name);

    /// <summary>The product class, such as <c>stock-option</c>.</summary>
    public string? Class => Facts.Text(Field.Class);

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

    /// <summary>The ticks of the order book.</summary>
    public TickLadder? Ticks => Specification.Ticks(Channel.Book);

    /// <summary>The source of each known rule, under its name in <c>tickbook product</c>, such as <c>ticks</c>.</summary>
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

    /// <summary>The fewest contracts in a block trade on an off-book channel.</summary>
    public int? BlockMinimum(Channel channel) => Specification.BlockMinimum(channel);

    /// <summary>The last trading day of a contract; null without a rule, or if the month has no such contract.</summary>
    public DateOnly? LastTradingDay(Expiry expiry) => Specification.Expiries.LastTradingDay(expiry);

    /// <summary>The monthly expiries from the day to the contract, both included; null unless the contract is alive.</summary>
    public int? TermMonths(Expiry expiry) => LastTradingDay(expiry) >= Day ? Specification.Expiries.Term(expiry, Day) : null;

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

        var phases = Specification.Hours?.Phases(last == Day ? expiry?.Month : null).AsReadOnly();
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
}
