using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tickbook.Files;

/// <summary>The problems of one product, by verdict.</summary>
internal record struct ProductProblems(long Rejected, long Unknown, long Warned, bool IsInRulebook)
{
    public readonly long Total => Rejected + Unknown + Warned;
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

    public IReadOnlyDictionary<string, ProductProblems> ByProduct => byProduct;

    public long this[Outcome outcome] => outcome == Outcome.Pass ? Rows - Problems : byOutcome[(int)outcome];

    public IEnumerable<(string Name, long Rows)> ByCode => CodeNames.OfCodes.Zip(byCode).Where(code => code.Second > 0);

    public IEnumerable<(string Name, long Rows)> ByUnchecked => CodeNames.OfUnchecked.Zip(CountUnchecked()).Where(check => check.Second > 0);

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
        foreach (var (product, problems) in other.byProduct)
        {
            Add(product, problems);
        }
    }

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
            var known = (result.Codes & Codes.ProductUnknown) == 0;
            Add(SafeText.Shorten(product.Id, 24), new ProductProblems(One(Outcome.Reject), One(Outcome.Unknown), One(Outcome.Warn), known));
        }

        long One(Outcome counted) => outcome == counted ? 1 : 0;
    }

    private void Add(string product, ProductProblems more)
    {
        var name = byProduct.Count < MostProducts || more.IsInRulebook || byProduct.ContainsKey(product) ? product : OtherProducts;
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(byProduct, name, out _);
        sum = new ProductProblems(sum.Rejected + more.Rejected, sum.Unknown + more.Unknown, sum.Warned + more.Warned, sum.IsInRulebook | more.IsInRulebook);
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
