namespace Tickbook;

/// <summary>Products that a mistyped ID may have meant.</summary>
internal static class Suggestions
{
    private const int Most = 5;
    private const int ShortestName = 3;

    /// <summary>Products with the text as a word of their name, then IDs that are one slip away.</summary>
    public static string[] For(string text, FactIndex index)
    {
        var typed = text.Trim().ToUpperInvariant();
        var products = index.Scopes.Where(scope => scope.Kind == ScopeKind.Product).OrderBy(scope => scope.Id, StringComparer.Ordinal);
        var named = products.Where(product => typed.Length >= ShortestName && index.About(product).Exists(IsNamed));
        var near = products.Where(product => AreOneSlipApart(typed, product.Id));
        return [.. named.Intersect(near).Concat(near).Concat(named).Select(product => product.Id).Distinct().Take(Most)];

        bool IsNamed(Fact fact) =>
            fact is { Field: Field.Name, Value: string name } && $" {name} ".Contains($" {typed} ", StringComparison.OrdinalIgnoreCase);
    }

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
}
