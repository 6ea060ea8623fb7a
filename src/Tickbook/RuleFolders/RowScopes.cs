namespace Tickbook;

/// <summary>What a row speaks of: its <c>scope</c> and <c>id</c> cells.</summary>
internal static class RowScopes
{
    private const int LongestId = 40;

    private static readonly Vocabulary<ScopeKind> Kinds = new()
    {
        { ScopeKind.Product, "product" },
        { ScopeKind.Family, "family" },
        { ScopeKind.Group, "group" },
        { ScopeKind.Class, "class" },
        { ScopeKind.Exchange, "exchange" },
    };

    public static List<Scope> Scopes(this TextRow row, ScopeKind? fixedKind = null)
    {
        var kind = fixedKind ?? row.Choice("scope", Kinds) ?? ScopeKind.Product;
        if (kind == ScopeKind.Exchange)
        {
            return row.Text("id") is null ? [Scope.Exchange] : throw row.Fault("a fact of the whole exchange has no id");
        }

        List<Scope> scopes = [];
        foreach (var word in row.Required("id").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            foreach (var id in kind == ScopeKind.Product ? Expand(word) : [word])
            {
                scopes.Add(
                    IsId(id)
                        ? new Scope(
                            kind,
                            kind is ScopeKind.Class or ScopeKind.Family ? id.ToLowerInvariant() : id.ToUpperInvariant()
                        )
                        : throw row.Wrong("id", "IDs of letters and digits, with spaces between")
                );
            }
        }

        return scopes;
    }

    /// <summary><c>ASM1/2/4/5</c> is four products; any other word is one.</summary>
    public static string[] Expand(string word)
    {
        if (!word.Contains('/'))
        {
            return [word];
        }

        var parts = word.Split('/');
        if (parts[0] is not [_, .., >= '0' and <= '9'] || parts[1..].Any(part => part is not [>= '0' and <= '9']))
        {
            return [word];
        }

        var stem = parts[0][..^1];
        return Array.ConvertAll(parts, part => stem + part[^1]);
    }

    public static bool IsId(string text)
    {
        foreach (var letter in text)
        {
            if (!char.IsAsciiLetterOrDigit(letter) && letter is not ('-' or '_'))
            {
                return false;
            }
        }

        return text.Length is > 0 and <= LongestId;
    }
}
