using System.Globalization;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>A question about a product that the rulebook does not know: exit status 1, or HTTP 404.</summary>
internal sealed class NoSuchProductException(string message, string[] suggestions) : Exception(message)
{
    public string[] Suggestions => suggestions;
}

/// <summary>
/// Reads the values of a question from arguments or a query. <c>name</c> is what the caller knows the value as.
/// </summary>
internal static class QueryArguments
{
    public static ProductRules Product(Rulebook rulebook, string id, DateOnly day) =>
        rulebook.FindProduct(id.Trim(), day) ?? throw NoSuchProduct(rulebook, id.Trim(), day);

    /// <summary>The product's own ID, which differs from the text for another name of it.</summary>
    public static string ProductId(Rulebook rulebook, string id) => History(rulebook, id).Id;

    public static ProductHistory History(Rulebook rulebook, string id) =>
        rulebook.FindHistory(id.Trim()) ?? throw NoSuchProduct(rulebook, id.Trim(), DateOnly.MaxValue);

    public static DateOnly Day(string name, string? text, TimeProvider clock) =>
        text is null || text.Equals("today", StringComparison.OrdinalIgnoreCase) ? Frankfurt.Today(clock) : Day(name, text);

    public static DateOnly Day(string name, string text) =>
        RuleRow.FindDate(text.Trim()) ?? throw OptionText.Wrong(name, text, "a date like 2019-05-20");

    public static Expiry Expiry(string name, string text) =>
        ExpiryText.Parse(text.Trim(), DateOrder.Unsettled, out var expiry) == Reading.Read
            ? expiry
            : throw OptionText.Wrong(name, text, "a month like 2020-03, or a date like 2020-03-20");

    public static Channel Channel(string name, string? text) =>
        text is null ? Tickbook.Channel.Book : (Channel)OptionText.Choice(name, text, Names.Channels);

    public static decimal Number(string name, string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Price.IsInRange(decimal.Round(number, Price.Decimals))
            ? number
            : throw OptionText.Wrong(name, text, "a number like 5.03, below ten billion");

    public static decimal? OptionalNumber(string name, string? text) => string.IsNullOrEmpty(text) ? null : Number(name, text);

    public static Margin Margin(string name, string text)
    {
        var isPercent = text.TrimEnd().EndsWith('%');
        var value = Number(name, isPercent ? text.TrimEnd()[..^1] : text);
        return value < 0 ? throw OptionText.Wrong(name, text, "0 or more")
            : isPercent ? Tickbook.Margin.Percent(value)
            : Tickbook.Margin.Points(value);
    }

    /// <summary>The first of the known words that is one slip of the hand away from the word.</summary>
    public static string? FindSimilar(string word, IEnumerable<string> known) =>
        known.FirstOrDefault(name => Suggestions.AreOneSlipApart(name, word));

    private static NoSuchProductException NoSuchProduct(Rulebook rulebook, string id, DateOnly day) =>
        new(rulebook.Catalog.DescribeUnknown(id, day), rulebook.FindHistory(id) is null ? rulebook.Catalog.Suggest(id) : []);
}
