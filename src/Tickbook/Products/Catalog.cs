using System.Collections.Concurrent;

namespace Tickbook;

/// <summary>The products of a rulebook by ID. Each one's history is folded when it is first asked for.</summary>
internal sealed class Catalog
{
    // A file full of different unknown IDs must not grow the cache without end.
    private const int MostSuggestionsKept = 4096;
    private const int LongestSuggestedFor = 40;

    private readonly Dictionary<string, Entry> entries = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, string[]> suggestions = new(StringComparer.Ordinal);
    private readonly SharedCalendars calendars = new();
    private readonly FactIndex index;
    private readonly DateOnly? completeUntil;
    private int suggestionsKept;

    public Catalog(FactIndex index, DateOnly? completeUntil)
    {
        (this.index, this.completeUntil) = (index, completeUntil);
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
        if (text.Length is 0 or > LongestSuggestedFor)
        {
            return [];
        }

        if (!suggestions.TryGetValue(text, out var ids))
        {
            ids = Suggestions.For(text, index);
            if (suggestionsKept < MostSuggestionsKept && suggestions.TryAdd(text, ids))
            {
                Interlocked.Increment(ref suggestionsKept);
            }
        }

        return ids;
    }

    /// <summary>Why a product has no rules on a day, and what the user may have meant.</summary>
    public string DescribeUnknown(string id, DateOnly day)
    {
        if (Find(id) is not { } history)
        {
            var similar = Suggest(id);
            return $"{id} is not in the rulebook." + (similar.Length > 0 ? $" Did you mean {string.Join(", ", similar)}?" : "");
        }

        var next = history.Epochs.FirstOrDefault(epoch => epoch.First > day && epoch.Shown is not null);
        return $"{history.Id} is not in the rulebook on {day.Iso()}." + (next is null ? "" : $" It is known from {next.First.Iso()}.");
    }

    // Threads may race to fold a history; their results are equal, and the first is kept.
    private ProductHistory HistoryOf(Entry entry)
    {
        if (entry.History is null)
        {
            var epochs = new Timeline(entry.Id, index, calendars, completeUntil).Fold();
            Interlocked.CompareExchange(ref entry.History, new ProductHistory(entry.Id, epochs, completeUntil), null);
        }

        return entry.History;
    }

    private sealed class Entry(string id)
    {
        public ProductHistory? History;

        public string Id => id;
    }
}
