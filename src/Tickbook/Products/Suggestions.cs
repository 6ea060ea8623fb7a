namespace Tickbook;

/// <summary>Products that a mistyped ID may have meant.</summary>
internal sealed class Suggestions
{
    private const int Most = 5;
    private const int ShortestWord = 3;

    private readonly List<string> ids;
    private readonly Dictionary<string, List<string>> byWordOfName = new(StringComparer.Ordinal);

    public Suggestions(List<string> ids, ProductFinder finder)
    {
        this.ids = ids;
        foreach (var fact in finder.NameFacts)
        {
            foreach (var word in SearchText.WordsOf((string)fact.Value!).Where(word => word.Length >= ShortestWord))
            {
                byWordOfName.ListOf(word).Add(finder.IdOf(fact));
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
        var typed = SearchText.Of(text);
        var named = byWordOfName.GetValueOrDefault(typed, []);
        var near = ids.FindAll(id => AreOneSlipApart(typed, id));
        return [.. named.Intersect(near).Concat(near).Concat(named).Distinct().Take(Most)];
    }
}
