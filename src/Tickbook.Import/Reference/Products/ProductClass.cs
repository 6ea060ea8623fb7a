using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook.Import;

/// <summary>The class that a list's product type stands for. It is derived from the words, so a new type needs no code.</summary>
internal sealed partial record ProductClass(string Id, string Title)
{
    // The lists' words for an underlying, where the rulebook has another.
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["single-stock"] = "stock",
        ["equity"] = "stock",
        ["share"] = "stock",
        ["single-stock-dividend"] = "stock-dividend",
        ["equity-index"] = "index",
        ["equity-index-dividend"] = "index-dividend",
        ["extf"] = "etf",
        ["exchange-traded-fund"] = "etf",
        ["exchange-traded-commodities-security"] = "etc",
        ["foreign-exchange"] = "fx",
    };

    public bool IsOnShares => Id is "stock-option" or "stock-future" or "stock-dividend-future";

    public bool IsPricedAsSpread => Id is "total-return-future" or "equity-total-return-future" or "moc-future";

    /// <param name="type">Such as <c>SINGLE STOCK OPTIONS</c> or <c>OPTIONS ON FIXED INCOME FUTURES</c>.</param>
    /// <param name="code">Such as <c>OSTK</c> or <c>FUTURE</c>, whose first letter tells options from futures.</param>
    /// <param name="name">The product's name, since Annex E sets the options on iShares' funds apart.</param>
    public static ProductClass? Of(string? type, string? code, string name)
    {
        code = code?.ToUpperInvariant();
        type ??= code is [_, 'S', 'T', 'K'] ? "stock" : "";
        var words = Words()
            .Matches(type.ToLowerInvariant())
            .Select(word => word.Value)
            .Where(word => word is not ("weekly" or "derivatives"));
        var parts = Parts().Match(string.Join('-', words));
        var lineByCode = code switch
        {
            ['O', ..] => "option",
            ['F', ..] => "future",
            _ => null,
        };
        var line = parts.Groups["line"].Success ? parts.Groups["line"].Value : lineByCode;
        var underlying = Singular(parts.Groups["underlying"].Value);

        // A list may name the market first, as in "Swiss Equity Options".
        underlying = Synonyms.Keys.FirstOrDefault(known => underlying.EndsWith($"-{known}", StringComparison.Ordinal))
            ?? underlying;
        var id = $"{Synonyms.GetValueOrDefault(underlying, underlying)}-{line}";
        id = id == "etf-option" && name.Contains("iShares", StringComparison.OrdinalIgnoreCase) ? "ishares-etf-option" : id;
        return line is not null && underlying != "" && RowScopes.IsId(id)
            ? new ProductClass(id, CultureInfo.InvariantCulture.TextInfo.ToTitleCase(type.ToLowerInvariant()))
            : null;
    }

    private static string Singular(string words) =>
        words.EndsWith("ies", StringComparison.Ordinal) ? words[..^3] + "y" : words.TrimEnd('s');

    [GeneratedRegex("[a-z0-9]+")]
    private static partial Regex Words();

    [GeneratedRegex(
        "^(?:(?<line>option|future)s?(?:-on-(?<underlying>.+))?"
            + "|(?<underlying>.+)-(?<line>option|future)s?|(?<underlying>.*))$"
    )]
    private static partial Regex Parts();
}
