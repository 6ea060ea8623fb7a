namespace Tickbook.Tables;

/// <summary>
/// The XML that a Flex query of Interactive Brokers gives. Each row is an element, and its cells are attributes.
/// </summary>
internal static class FlexStatement
{
    public const string Description = "Interactive Brokers' Flex statement";

    /// <param name="start">The first lines of the XML, which may be an excerpt without the outer elements.</param>
    public static bool Recognises(string start) =>
        start.Contains("<Flex", StringComparison.Ordinal) || start.Contains(" assetCategory=", StringComparison.Ordinal);

    public static IEnumerable<NamedRow> Trades(SourceFile file, IEnumerable<XmlRow> elements) =>
        InteractiveBrokers.Executions(file, WithLevels(file, elements));

    private static IEnumerable<(string Level, NamedRow Row)> WithLevels(SourceFile file, IEnumerable<XmlRow> elements)
    {
        foreach (var (element, row) in elements)
        {
            if (element is "Trade" or "TradeConfirm")
            {
                yield return (row.Cells.GetValueOrDefault("levelOfDetail", ""), row);
            }
            else if (element is "Order" or "Lot" or "SymbolSummary" or "AssetSummary")
            {
                yield return (element, row);
            }
            else if (element == "FlexStatementResponse")
            {
                var message = row.Cells.GetValueOrDefault("ErrorMessage", "It has only a reference code.");
                throw file.Fault($"is Interactive Brokers' reply, not a statement: {SafeText.Shorten(message, 200)}");
            }
            else if (!element.StartsWith("Flex", StringComparison.Ordinal) && row.Cells.Values.Any(cell => cell.Length > 0))
            {
                file.PassOver("rows of other sections", row.Line);
            }
        }
    }
}
