namespace Tickbook.Tests;

/// <summary>
/// The bundled folders of format 1 alone. They have gaps, such as products without hours or cycles, and they do not grow, so
/// tests of the library's logic can rely on what they lack.
/// </summary>
internal static class FirstTexts
{
    public static Rulebook Rulebook { get; } = new(Rulebook.Bundled.Amendments.Where(amendment => amendment.Format == 1));

    public static ProductRules Product(string id, string day) => Rulebook.Product(id, Day(day));

    public static Verdict Check(string order) => Rulebook.Check(Order(order));
}
