using System.Collections.Concurrent;

namespace Tickbook;

/// <summary>The products of a rulebook by ID. Each one's history is folded when it is first asked for.</summary>
internal sealed class Catalog
{
    // A file full of different unknown IDs must neither grow the cache nor search without end.
    private const int MostSuggested = 4096;
    private const int LongestSuggestedFor = 40;

    private readonly Dictionary<string, Entry> entries = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, string[]> suggestions = new(StringComparer.Ordinal);
    private readonly SharedTables shared = new();
    private readonly Lazy<Suggestions> similar;
    private readonly FactIndex index;
    private readonly DateOnly? completeUntil;
    private int suggested;

    public Catalog(FactIndex index, DateOnly? completeUntil)
    {
        (this.index, this.completeUntil) = (index, completeUntil);
        similar = new(() => new Suggestions(index));
        foreach (var scope in index.Scopes)
        {
            if (scope.Kind == ScopeKind.Product)
            {
                entries[scope.Id] = new Entry(scope.Id);
            }
        }

        foreach (var (alias, fact) in index.Aliases)
        {
            if (entries.TryGetValue((string)fact.Value!, out var entry))
            {
                entries[alias] = entry;
            }
        }
    }

    public IEnumerable<ProductHistory> All =>
        entries.Values.Distinct().OrderBy(entry => entry.Id, StringComparer.Ordinal).Select(HistoryOf);

    public ProductHistory? Find(string id) =>
        entries.TryGetValue(id, out var entry) || entries.TryGetValue(id.ToUpperInvariant(), out entry) ? HistoryOf(entry) : null;

    public string[] Suggest(string text)
    {
        if (suggestions.TryGetValue(text, out var ids) || text.Length is 0 or > LongestSuggestedFor)
        {
            return ids ?? [];
        }

        return suggested < MostSuggested ? suggestions.GetOrAdd(text, Search) : [];
    }

    /// <summary>Why a product has no rules on a day, and what the user may have meant.</summary>
    public string DescribeUnknown(string id, DateOnly day)
    {
        if (Find(id) is not { } history)
        {
            return $"{id} is not in the rulebook.{Suggestions.InWords(Suggest(id))}";
        }

        var next = history.Epochs.FirstOrDefault(epoch => epoch.First > day && epoch.Shown is not null);
        return $"{history.Id} is not in the rulebook on {day.Iso()}."
            + (next is null ? "" : $" It is known from {next.First.Iso()}.");
    }

    private string[] Search(string text)
    {
        Interlocked.Increment(ref suggested);
        return similar.Value.To(text);
    }

    // Threads may race to fold a history; their results are equal, and the first is kept.
    private ProductHistory HistoryOf(Entry entry)
    {
        if (entry.History is null)
        {
            var timeline = new Timeline(entry.Id, index, shared);
            var epochs = timeline.Fold();
            Interlocked.CompareExchange(
                ref entry.History,
                new ProductHistory(entry.Id, epochs, timeline.UpdatedAfter(completeUntil), completeUntil),
                null
            );
        }

        return entry.History;
    }

    private sealed class Entry(string id)
    {
        public ProductHistory? History;

        public string Id => id;
    }
}
