using System.Collections.Concurrent;

namespace Tickbook;

/// <summary>The products of a rulebook by ID. Each one's facts are read when it is first asked for.</summary>
internal sealed class Catalog(FactIndex index, Coverage coverage)
{
    /// <summary>What to do about a product that the rulebook lacks.</summary>
    public const string NextStep = "To add it, run 'tickbook update', or 'tickbook import' with Eurex's product list.";

    /// <summary>What to do about a product that the rulebook knows only on other days.</summary>
    public const string NextStepForOtherDays =
        "If it was traded on that day, run 'tickbook import' with a product list of that time.";

    // A file full of different unknown IDs must neither grow the cache nor search without end.
    private const int MostSuggested = 4096;
    private const int LongestSuggestedFor = 40;

    private readonly ConcurrentDictionary<string, ProductHistory> histories = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, string[]> suggestions = new(StringComparer.Ordinal);
    private readonly SharedTables shared = new();
    private readonly RecentProducts recent = new();
    private List<string>? ids;
    private Suggestions? similar;
    private ProductFinder? finder;
    private int suggested;

    /// <summary>The own ID of every product, in order.</summary>
    public List<string> Ids =>
        ids ??= [
            .. index
                .Scopes.Where(scope => scope.Kind == ScopeKind.Product)
                .Select(scope => scope.Id)
                .Order(StringComparer.Ordinal),
        ];

    public IEnumerable<ProductHistory> All => Ids.Select(Find).OfType<ProductHistory>();

    public ProductFinder Finder => finder ??= new ProductFinder(Ids, index);

    /// <summary>The product of an ID in any case, or of one of its aliases.</summary>
    public ProductHistory? Find(string id) =>
        recent.Find(id) ?? recent.Keep(histories.TryGetValue(id, out var history) ? history : Load(id.ToUpperInvariant()));

    /// <summary>
    /// Like <see cref="Find"/>, but without adding the product to the cache. This is for one pass over all products.
    /// </summary>
    public ProductHistory? Peek(string id) => histories.GetValueOrDefault(id) ?? Fold(OwnId(id));

    public string[] Suggest(string text)
    {
        if (suggestions.TryGetValue(text, out var known) || text.Length is 0 or > LongestSuggestedFor)
        {
            return known ?? [];
        }

        return suggested < MostSuggested ? suggestions.GetOrAdd(text, Search) : [];
    }

    /// <summary>Why a product has no rules on a day, what the user may have meant, and what to do next.</summary>
    public string DescribeUnknown(string id, DateOnly day) =>
        Find(id)?.DescribeUnknown(day) ?? $"{id} is not in the rulebook.{Suggestions.InWords(Suggest(id))} {NextStep}";

    private string[] Search(string text)
    {
        Interlocked.Increment(ref suggested);
        return (similar ??= new Suggestions(Ids, Finder)).To(text);
    }

    private string OwnId(string id) => index.Resolve(new Scope(ScopeKind.Product, id)).Id;

    // Threads may race to fold a history; their results are equal, and the first is kept.
    private ProductHistory? Load(string id)
    {
        var own = OwnId(id);
        return Peek(own) is { } history ? histories.GetOrAdd(id, histories.GetOrAdd(own, history)) : null;
    }

    private ProductHistory? Fold(string id) =>
        id.Length > 0 && index.About(new Scope(ScopeKind.Product, id)).Count > 0
            ? new ProductHistory(id, new Timeline(id, index, coverage, shared), shared)
            : null;
}
