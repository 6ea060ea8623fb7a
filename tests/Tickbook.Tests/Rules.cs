using System.Globalization;

namespace Tickbook.Tests;

/// <summary>Short ways to ask the rulebook, so that a test reads like its rule.</summary>
internal static class Rules
{
    public static DateOnly Day(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);

    public static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    public static Expiry Month(string text) => Expiry.Parse(text);

    public static ProductRules Product(string id, string day) => Rulebook.Bundled.Product(id, Day(day));

    /// <summary>An order like <c>2019-05-20T09:00 ASM price=5.03 expiry=2019-06</c>.</summary>
    public static Order Order(string text)
    {
        var words = text.Split(' ');
        var values = words[2..].Select(word => word.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        TimeOnly? time = words[0].Length > 10 ? TimeOnly.Parse(words[0][11..], CultureInfo.InvariantCulture) : null;
        var order = new Order(words[1], Day(words[0][..10]), time)
        {
            Price = Take("price"),
            Strike = Take("strike"),
            Quantity = (long?)Take("quantity"),
            Version = (int?)Take("version") ?? 0,
            Expiry = values.Remove("expiry", out var expiry) ? Month(expiry) : null,
            FarExpiry = values.Remove("far", out var far) ? Month(far) : null,
            IsStrategy = values.Remove("strategy"),
            Kind = values.Remove("kind", out var kind) ? Enum.Parse<OrderKind>(kind, ignoreCase: true) : OrderKind.Order,
            PutCall = values.Remove("right", out var right) ? Enum.Parse<PutCall>(right, ignoreCase: true) : null,
            Channel = values.Remove("by", out var channel) ? Enum.Parse<Channel>(channel, ignoreCase: true) : Channel.Book,
            Market = Take("settlement") is { } settlement
                ? new MarketValues(settlement, Margin.Points(Take("margin")!.Value)) { High = Take("high"), Low = Take("low") }
                : null,
        };
        Assert.Empty(values);
        return order;

        decimal? Take(string name) => values.Remove(name, out var value) ? Number(value) : null;
    }

    public static Verdict Check(string order) => Rulebook.Bundled.Check(Order(order));
}
