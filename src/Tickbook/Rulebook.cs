namespace Tickbook;

/// <summary>Eurex's rules on every day. A rulebook is immutable and safe across threads.</summary>
public sealed class Rulebook
{
    private static readonly Lazy<Rulebook> BundledRules = new(() =>
        new Rulebook(FactArchive.OfBundled(RuleFolder.Bundled()).Amendments)
    );

    private readonly List<Amendment> layers;

    /// <param name="layers">Of two amendments of one date, the later in this list wins.</param>
    /// <exception cref="InputException">A fact names something that no amendment defines.</exception>
    internal Rulebook(IEnumerable<Amendment> layers)
    {
        this.layers = [.. layers];
        List<Amendment> byDate = [];
        DateOnly? ofUser = null;
        foreach (var layer in this.layers)
        {
            byDate.Insert(byDate.FindLastIndex(earlier => earlier.Effective <= layer.Effective) + 1, layer);
            CompleteUntil = Later(CompleteUntil, layer.CompleteUntil);
            ofUser = layer.IsBundled ? ofUser : Later(ofUser, layer.CompleteUntil);
        }

        Amendments = byDate.AsReadOnly();
        Facts = new FactIndex(this.layers);
        Catalog = new Catalog(Facts, new Coverage(CompleteUntil, ofUser));
        Faults.ThrowIfAny(References.FindBroken(byDate, Facts));

        static DateOnly? Later(DateOnly? a, DateOnly? b) => a is null || b > a ? b : a;
    }

    /// <summary>The rules that ship with the library.</summary>
    public static Rulebook Bundled => BundledRules.Value;

    /// <summary>The amendment of every rule folder, oldest first.</summary>
    public IReadOnlyList<Amendment> Amendments { get; }

    /// <summary>
    /// After this day the rulebook is known to lack amendments. <see cref="ProductRules.CompleteUntil"/> gives a product's own
    /// day.
    /// </summary>
    public DateOnly? CompleteUntil { get; }

    internal FactIndex Facts { get; }

    internal Catalog Catalog { get; }

    /// <summary>This rulebook with more rules on top. Each path is an amendment's folder, or a folder of them.</summary>
    /// <exception cref="InputException">A folder is faulty. The exception names every fault by file and line.</exception>
    public Rulebook With(params IEnumerable<string> folders) => With(folders, RuleTable.ReadCsv);

    /// <summary>This rulebook with more rules on top, whose tables <paramref name="readTable"/> reads.</summary>
    /// <exception cref="InputException">A folder is faulty. The exception names every fault by file and line.</exception>
    public Rulebook With(IEnumerable<string> folders, RuleTableReader readTable)
    {
        ArgumentNullException.ThrowIfNull(readTable);
        return With(RuleFolder.FindAll(folders), readTable);
    }

    /// <summary>The rules of a product on a day.</summary>
    /// <exception cref="KeyNotFoundException">The rulebook does not know the product on that day.</exception>
    public ProductRules Product(string id, DateOnly on) =>
        FindProduct(id, on) ?? throw new KeyNotFoundException(Catalog.DescribeUnknown(id, on));

    /// <summary>The rules of a product on a day, or null if the rulebook does not know it then.</summary>
    public ProductRules? FindProduct(string id, DateOnly on)
    {
        ArgumentNullException.ThrowIfNull(id);
        return FindHistory(id) is { } history && history.On(on).Shown is { } rules ? new ProductRules(history, rules, on) : null;
    }

    /// <summary>A product's own ID for that ID in any case or for another of its names; null if it is known on no day.</summary>
    public string? FindId(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return FindHistory(id)?.Id;
    }

    /// <summary>Every product that is known on a day, by ID.</summary>
    public IReadOnlyList<ProductRules> Products(DateOnly on) => RulesOf(Catalog.Ids, on);

    /// <summary>
    /// The products of a day whose ID or name, present or former, contains the text, or that have it as their own or their
    /// underlying's ISIN. Case and accents do not matter. The best matches come first.
    /// </summary>
    public IReadOnlyList<ProductRules> Search(string text, DateOnly on)
    {
        ArgumentNullException.ThrowIfNull(text);
        return RulesOf(Catalog.Finder.Search(text), on);
    }

    /// <summary>Each change to a product's rules, oldest first.</summary>
    /// <exception cref="KeyNotFoundException">The rulebook knows the product on no day.</exception>
    public IReadOnlyList<Change> History(string id) => ChangeLog.History(this, HistoryOf(id));

    /// <summary>What differs between two days, for one product or else for all, oldest change first.</summary>
    /// <exception cref="KeyNotFoundException">The rulebook knows the product on no day.</exception>
    public IReadOnlyList<Change> Diff(DateOnly from, DateOnly to, string? id = null) =>
        ChangeLog.Diff(id is null ? Catalog.All : [HistoryOf(id)], from, to);

    /// <summary>Holds an order against the rules of its day.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A price, strike or market value is ten billion or more.</exception>
    public Verdict Check(Order order)
    {
        ArgumentNullException.ThrowIfNull(order);
        var terms = new OrderTerms(order);
        return Explain(order.Product, in terms);
    }

    internal Rulebook With(List<RuleFolder> folders, RuleTableReader readTable) =>
        With(AmendmentReader.ReadAll(folders, readTable));

    /// <summary>
    /// This rulebook with the folders in a directory that only Tickbook writes to. See <see cref="RuleStore"/>.
    /// </summary>
    /// <param name="directory">It need not exist.</param>
    /// <param name="lastRun">The last day on which the stored facts were found unchanged.</param>
    /// <exception cref="InputException">A folder is faulty.</exception>
    internal Rulebook WithStore(string directory, DateOnly? lastRun)
    {
        var amendments = RuleStore.Open(directory, this);
        amendments.ForEach(amendment => amendment.ConfirmedUntil = lastRun);
        return With(amendments);
    }

    internal Rulebook With(List<Amendment> amendments) => amendments.Count == 0 ? this : new([.. layers, .. amendments]);

    internal ProductHistory? FindHistory(string id) => Catalog.Find(id);

    /// <summary>The IDs of the products that a vendor, or any if it is null, ever named by this root.</summary>
    internal IEnumerable<string> ProductsOfRoot(string? vendor, string root) => Catalog.Finder.OfRoot(vendor, root);

    /// <summary>The IDs of the products that ever had this ISIN, or else of those whose underlying had it.</summary>
    internal IEnumerable<string> ProductsOfIsin(string isin) => Catalog.Finder.OfIsin(isin);

    /// <summary>The result for an ID that has no history.</summary>
    internal CheckResult UnknownProduct(DateOnly day) =>
        new(Codes.ProductUnknown, Unchecked.None, Outdated: day > CompleteUntil ? RuleKinds.All : RuleKinds.None);

    /// <summary>The check with its words. Only an order with findings allocates.</summary>
    internal Verdict Explain(string product, in OrderTerms order) =>
        FindHistory(product)?.Explain(in order)
        ?? Verdict.Of(Codes.ProductUnknown, Catalog.DescribeUnknown(product, order.Day), UnknownProduct(order.Day).Outdated);

    private ProductHistory HistoryOf(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return FindHistory(id) ?? throw new KeyNotFoundException(Catalog.DescribeUnknown(id, default));
    }

    private List<ProductRules> RulesOf(List<string> ids, DateOnly day) =>
        [.. ids.Select(id => FindProduct(id, day)).OfType<ProductRules>()];
}
