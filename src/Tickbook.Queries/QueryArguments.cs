using System.Globalization;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>A question about a product that the rulebook does not know: exit status 1, or HTTP 404.</summary>
public sealed class NoSuchProductException(string message, string[] suggestions) : Exception(message)
{
    /// <summary>The products that the caller may have meant.</summary>
    public IReadOnlyList<string> Suggestions => suggestions;
}

/// <summary>What a question is about: the symbol as it was read, and its product's rules on the day.</summary>
public sealed record AskedSeries(Symbol Symbol, ProductRules Product);

/// <summary>
/// Reads the values of a question from arguments or a query. <c>name</c> is what the caller knows the value as.
/// A value that cannot be read throws <see cref="WrongCallException"/>.
/// </summary>
public static class QueryArguments
{
    /// <summary>Reads a product ID, an ISIN or a symbol.</summary>
    /// <exception cref="NoSuchProductException">The rulebook does not know the product on that day.</exception>
    public static AskedSeries Series(Rulebook rulebook, string text, DateOnly day)
    {
        var symbol = Symbol.Find(text, day, rulebook) ?? throw NoSuchProduct(rulebook, text.Trim(), day);
        var product = rulebook.FindProduct(symbol.Product, day) ?? throw NoSuchProduct(rulebook, symbol.Product, day);
        return new AskedSeries(symbol, product);
    }

    /// <summary>The product's own ID, which differs from the text for another name of it.</summary>
    /// <exception cref="NoSuchProductException">The rulebook knows the product on no day.</exception>
    public static string ProductId(Rulebook rulebook, string id) => History(rulebook, id).Id;

    /// <summary>A date, or today in Frankfurt for <c>today</c> or no text.</summary>
    public static DateOnly Day(string name, string? text, TimeProvider clock) =>
        text is null || text.Equals("today", StringComparison.OrdinalIgnoreCase) ? Frankfurt.Today(clock) : Day(name, text);

    /// <summary>A date.</summary>
    public static DateOnly Day(string name, string text) =>
        RuleRow.FindDate(text.Trim()) ?? throw OptionText.Wrong(name, text, "a date like 2019-05-20");

    /// <summary>A month or a full date.</summary>
    public static Expiry Expiry(string name, string text) =>
        ExpiryText.Parse(text.Trim(), DateOrder.Unsettled, out var expiry) == Reading.Read
            ? expiry
            : throw OptionText.Wrong(name, text, "a month like 2020-03, or a date like 2020-03-20");

    /// <summary>A channel; the order book for no text.</summary>
    public static Channel Channel(string name, string? text) =>
        Names.Channel.Find(text?.Trim() ?? "book") ?? throw OptionText.Wrong(name, text!, $"one of {Names.Channel}");

    /// <summary>A number with a decimal point that a price can hold.</summary>
    public static decimal Number(string name, string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Price.IsInRange(decimal.Round(number, Price.Decimals))
            ? number
            : throw OptionText.Wrong(name, text, "a number like 5.03, below ten billion");

    /// <summary>As <see cref="Number"/>, but null for no text.</summary>
    public static decimal? OptionalNumber(string name, string? text) => string.IsNullOrEmpty(text) ? null : Number(name, text);

    /// <summary>A margin in price units, or like <c>10%</c>.</summary>
    public static Margin Margin(string name, string text)
    {
        var isPercent = text.TrimEnd().EndsWith('%');
        var value = Number(name, isPercent ? text.TrimEnd()[..^1] : text);
        if (value < 0)
        {
            throw OptionText.Wrong(name, text, "0 or more");
        }

        return isPercent ? Tickbook.Margin.Percent(value) : Tickbook.Margin.Points(value);
    }

    /// <summary>The first of the known words that differs from the word by one typing error.</summary>
    public static string? FindSimilar(string word, IEnumerable<string> known) =>
        known.FirstOrDefault(name => Suggestions.AreOneSlipApart(name, word));

    internal static ProductHistory History(Rulebook rulebook, string id) =>
        rulebook.FindHistory(id.Trim()) ?? throw NoSuchProduct(rulebook, id.Trim(), DateOnly.MaxValue);

    private static NoSuchProductException NoSuchProduct(Rulebook rulebook, string id, DateOnly day) =>
        new(rulebook.Catalog.DescribeUnknown(id, day), rulebook.FindHistory(id) is null ? rulebook.Catalog.Suggest(id) : []);
}
