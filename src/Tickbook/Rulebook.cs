using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>Eurex's rules on every day. A rulebook is immutable and safe across threads.</summary>
public sealed class Rulebook
{
    private static readonly Lazy<Rulebook> BundledRules = new(() =>
        new Rulebook([]).With(RuleFolder.Bundled(), RuleTable.ReadCsv)
    );

    /// <param name="layers">Of two amendments of one date, the later in this list wins.</param>
    /// <exception cref="InputException">A fact names something that no amendment defines.</exception>
    internal Rulebook(IEnumerable<Amendment> layers)
    {
        List<Amendment> amendments = [];
        foreach (var layer in layers)
        {
            amendments.Insert(amendments.FindLastIndex(earlier => earlier.Effective <= layer.Effective) + 1, layer);
            CompleteUntil = CompleteUntil is null || layer.CompleteUntil > CompleteUntil ? layer.CompleteUntil : CompleteUntil;
        }

        Amendments = amendments.AsReadOnly();
        Facts = new FactIndex(amendments);
        Catalog = new Catalog(Facts, CompleteUntil);
        Faults.ThrowIfAny(References.FindBroken(amendments, Facts));
    }

    /// <summary>The rules that ship with the library.</summary>
    public static Rulebook Bundled => BundledRules.Value;

    /// <summary>Every amendment, oldest first.</summary>
    public IReadOnlyList<Amendment> Amendments { get; }

    /// <summary>After this day the rulebook is known to lack amendments.</summary>
    public DateOnly? CompleteUntil { get; }

    internal FactIndex Facts { get; }

    internal Catalog Catalog { get; }

    /// <summary>This rulebook with more rules on top. Each path is an amendment's folder, or a folder of them.</summary>
    /// <exception cref="InputException">A folder is faulty. The exception names every fault by file and line.</exception>
    public Rulebook With(params IEnumerable<string> folders) => With(RuleFolder.FindAll(folders), RuleTable.ReadCsv);

    /// <summary>The rules of a product on a day.</summary>
    /// <exception cref="KeyNotFoundException">The rulebook does not know the product on that day.</exception>
    public ProductRules Product(string id, DateOnly on) =>
        FindProduct(id, on) ?? throw new KeyNotFoundException(Catalog.DescribeUnknown(id, on));

    /// <summary>The rules of a product on a day, or null if the rulebook does not know it then.</summary>
    public ProductRules? FindProduct(string id, DateOnly on)
    {
        ArgumentNullException.ThrowIfNull(id);
        return FindHistory(id) is { } history ? RulesOf(history, on) : null;
    }

    /// <summary>Every product that is known on a day, by ID.</summary>
    public IReadOnlyList<ProductRules> Products(DateOnly on) =>
        [.. Catalog.All.Select(history => RulesOf(history, on)).OfType<ProductRules>()];

    /// <summary>Holds an order against the rules of its day.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A price, strike or market value is ten billion or more.</exception>
    public Verdict Check(Order order)
    {
        ArgumentNullException.ThrowIfNull(order);
        var terms = new OrderTerms(order);
        return Explain(order.Product, in terms);
    }

    internal Rulebook With(List<RuleFolder> folders, TableReader readTable) =>
        folders.Count == 0 ? this : new([.. Amendments, .. AmendmentReader.ReadAll(folders, readTable)]);

    internal ProductHistory? FindHistory(string id) => Catalog.Find(id);

    /// <summary>The result for an ID that has no history.</summary>
    internal CheckResult UnknownProduct(DateOnly day) => new(Codes.ProductUnknown, Unchecked.None, day > CompleteUntil);

    /// <summary>The check with its words. Only an order with findings allocates.</summary>
    internal Verdict Explain(string product, in OrderTerms order)
    {
        var history = FindHistory(product);
        var result = history?.Check(in order) ?? UnknownProduct(order.Day);
        return result.Codes == Codes.None ? Verdict.Pass(result) : Explain(product, history?.On(order.Day), in order, result);
    }

    private static ProductRules? RulesOf(ProductHistory history, DateOnly day) =>
        history.On(day).Shown is { } rules ? new ProductRules(history, rules, day) : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Verdict Explain(string product, Epoch? epoch, in OrderTerms order, CheckResult result)
    {
        var explanation = new Explanation();
        if (epoch?.Versions[0].Rules is { } rules)
        {
            OrderCheck.Run(rules, in order, explanation);
        }
        else
        {
            explanation.Add(Codes.ProductUnknown, Catalog.DescribeUnknown(product, order.Day), null);
        }

        if (epoch is { Versions.Length: > 1 })
        {
            UndatedCheck.Explain(epoch, in order, explanation);
        }

        return explanation.ToVerdict(result);
    }
}
