using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>How many rows have a code, or went without a check.</summary>
internal sealed record NamedCount(string Name, long Rows);

/// <summary>The problems of one product, by verdict.</summary>
internal sealed class ProductProblems(string product)
{
    public string Product => product;

    public long[] ByOutcome { get; } = new long[(int)Outcome.Error + 1];

    /// <summary>Whether the rulebook knows it on the day of any of these rows.</summary>
    public bool IsInRulebook { get; set; }

    public long Total => ByOutcome.Sum();
}

/// <summary>Counts of results. Each thread keeps its own, and they are added up at the end.</summary>
internal sealed class Tally
{
    /// <summary>Stands for the products past <see cref="MostProducts"/>, as when the column holds something else.</summary>
    public const string OtherProducts = "(others)";

    private const int MostProducts = 10_000;

    private readonly long[] byUnchecked = new long[byte.MaxValue + 1];
    private readonly long[] byOutcome = new long[(int)Outcome.Error + 1];
    private readonly long[] byCode = new long[CodeNames.OfCodes.Length];
    private readonly Dictionary<string, ProductProblems> byProduct = new(StringComparer.Ordinal);

    public long Rows => byUnchecked.Sum();

    public long Problems => byOutcome.Sum();

    /// <summary>Whether a row's day lies after the rules that are known to be complete.</summary>
    public bool MayBeOutdated { get; private set; }

    /// <summary>The products that have problems, those with the most first.</summary>
    public List<ProductProblems> ByProduct
    {
        get
        {
            var products = byProduct.Values.ToList();
            products.Sort(
                (a, b) => a.Total != b.Total ? b.Total.CompareTo(a.Total) : string.CompareOrdinal(a.Product, b.Product)
            );
            return products;
        }
    }

    public IEnumerable<NamedCount> ByCode => Named(CodeNames.OfCodes, byCode);

    public IEnumerable<NamedCount> ByUnchecked => Named(CodeNames.OfUnchecked, CountUnchecked());

    public long this[Outcome outcome] => outcome == Outcome.Pass ? Rows - Problems : byOutcome[(int)outcome];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountRow(CheckResult result)
    {
        byUnchecked[(int)result.Unchecked]++;
        MayBeOutdated |= result.MayBeOutdated;
    }

    public void Count(CheckResult result, in NamedProduct product)
    {
        CountRow(result);
        if (result.Codes != Codes.None)
        {
            CountProblem(result, product);
        }
    }

    public void Add(Tally other)
    {
        MayBeOutdated |= other.MayBeOutdated;
        Add(byUnchecked, other.byUnchecked);
        Add(byOutcome, other.byOutcome);
        Add(byCode, other.byCode);
        foreach (var theirs in other.byProduct.Values)
        {
            Add(ProblemsOf(theirs.Product, theirs.IsInRulebook).ByOutcome, theirs.ByOutcome);
        }
    }

    private static IEnumerable<NamedCount> Named(string[] names, long[] counts) =>
        names.Select((name, i) => new NamedCount(name, counts[i])).Where(count => count.Rows > 0);

    private static void Add(long[] sums, long[] counts)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += counts[i];
        }
    }

    private void CountProblem(CheckResult result, in NamedProduct product)
    {
        var outcome = result.Outcome;
        byOutcome[(int)outcome]++;
        for (var bits = (int)result.Codes; bits != 0; bits &= bits - 1)
        {
            byCode[int.TrailingZeroCount(bits)]++;
        }

        if (outcome != Outcome.Error)
        {
            ProblemsOf(SafeText.Shorten(product.Id, 24), (result.Codes & Codes.ProductUnknown) == 0).ByOutcome[(int)outcome]++;
        }
    }

    private ProductProblems ProblemsOf(string product, bool isInRulebook)
    {
        if (!byProduct.TryGetValue(product, out var problems))
        {
            var name = byProduct.Count < MostProducts || isInRulebook ? product : OtherProducts;
            byProduct[name] = problems = byProduct.GetValueOrDefault(name) ?? new ProductProblems(name);
        }

        problems.IsInRulebook |= isInRulebook;
        return problems;
    }

    private long[] CountUnchecked()
    {
        var counts = new long[CodeNames.OfUnchecked.Length];
        for (var flags = 0; flags < byUnchecked.Length; flags++)
        {
            for (var bit = 0; bit < counts.Length; bit++)
            {
                counts[bit] += ((flags >> bit) & 1) * byUnchecked[flags];
            }
        }

        return counts;
    }
}
