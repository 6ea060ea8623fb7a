using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>
/// Finds what two names of a product class have in common, whatever their language and the order of their words.
/// </summary>
internal static partial class ClassNames
{
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["aktien"] = "stock",
        ["share"] = "stock",
        ["equity"] = "stock",
        ["optionen"] = "option",
        ["geldmarkt"] = "money market",
        ["volatilität"] = "volatility",
        ["dividenden"] = "dividend",
        ["rohstoff"] = "commodity",
        ["immobilien"] = "property",
        ["edelmetall"] = "precious metal",
    };

    /// <summary><c>Options and LEPOs on Stocks</c>, <c>stock-option</c> and <c>Aktienoptionen</c> have the same key.</summary>
    public static string Key(string name)
    {
        var words = Word()
            .Matches(Filler().Replace(CompoundEnd().Replace(name.ToLowerInvariant(), " $0"), " "))
            .Select(word => word.Value.TrimEnd('s'))
            .SelectMany(word => Synonyms.GetValueOrDefault(word, word).Split(' '));
        return string.Join(' ', words.Order(StringComparer.Ordinal));
    }

    // German joins these to the word before, as in "Volatilitätsindexoptionen".
    [GeneratedRegex(@"(?<=\p{L})(?:index|optionen|options(?=kontrakt)|dividenden|futures|kontrakt)")]
    private static partial Regex CompoundEnd();

    [GeneratedRegex(@"\b(?:(?:and|und) lepos|single|the|an?|on|auf|die|den|eines|contracts?|kontrakt(?:en?|e?s)?)\b")]
    private static partial Regex Filler();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
