namespace Tickbook.Import;

/// <summary>A table's columns. <c>Tick Size</c>, <c>TICK_SIZE</c> and <c>TickSize</c> name the same one.</summary>
internal sealed class ReferenceColumns(List<string> names)
{
    private readonly Dictionary<string, int> asked = [];

    /// <summary>Replies of 2021 misspell "continuous", and the product list adds "(TSL)" to its quantities.</summary>
    public static string NameOf(string header) =>
        Keyword(header.Replace("(TSL)", "", StringComparison.Ordinal))
            .Replace("CONTINUOS", "CONTINUOUS", StringComparison.Ordinal);

    public static string Keyword(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>Negative if the table has no such column.</summary>
    public int IndexOf(string column) =>
        asked.TryGetValue(column, out var index) ? index : asked[column] = names.IndexOf(NameOf(column));
}
