namespace Tickbook;

/// <summary>Products that a mistyped ID may have meant.</summary>
internal sealed class Suggestions
{
    private const int Most = 5;
    private const int ShortestWord = 3;

    private readonly List<string> ids = [];
    private readonly Dictionary<string, List<string>> byWordOfName = new(StringComparer.Ordinal);

    public Suggestions(FactIndex index)
    {
        var products = index.Scopes.Where(scope => scope.Kind == ScopeKind.Product);
        foreach (var product in products.OrderBy(scope => scope.Id, StringComparer.Ordinal))
        {
            ids.Add(product.Id);
            var name = index.About(product).FindLast(fact => fact.Field == Field.Name)?.Value as string ?? "";
            foreach (var word in name.ToUpperInvariant().Split(' ').Where(word => word.Length >= ShortestWord))
            {
                (byWordOfName.TryGetValue(word, out var named) ? named : byWordOfName[word] = []).Add(product.Id);
            }
        }
    }

    public static string InWords(string[] ids) => ids.Length == 0 ? "" : $" Did you mean {string.Join(", ", ids)}?";

    /// <summary>Whether one letter is changed, added or missing, or two neighbours are swapped.</summary>
    public static bool AreOneSlipApart(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        var same = a.CommonPrefixLength(b);
        a = a[same..];
        b = b[same..];
        if (a.Length != b.Length)
        {
            return a.Length > b.Length ? a[1..].SequenceEqual(b) : b[1..].SequenceEqual(a);
        }

        return a.Length > 0 && (a[1..].SequenceEqual(b[1..]) || (a[0] == b[1] && a[1] == b[0] && a[2..].SequenceEqual(b[2..])));
    }

    /// <summary>
    /// IDs that are one slip away, and products with the text as a word of their name. What is both comes first.
    /// </summary>
    public string[] To(string text)
    {
        var typed = text.Trim().ToUpperInvariant();
        var named = byWordOfName.GetValueOrDefault(typed, []);
        var near = ids.FindAll(id => AreOneSlipApart(typed, id));
        return [.. named.Intersect(near).Concat(near).Concat(named).Distinct().Take(Most)];
    }
}
