using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A product as a row names it, looked up once.</summary>
/// <param name="Id">In upper case if it looks like an ID, and otherwise as written. Empty if the cell is.</param>
/// <param name="History">Null if the rulebook does not know it.</param>
internal sealed record NamedProduct(string Id, ProductHistory? History)
{
    /// <summary>The ID as the summary lists it.</summary>
    public string ShortId { get; } = SafeText.Shorten(Id, 24);

    public static NamedProduct Find(string cell, Rulebook rulebook) =>
        new(
            cell.All(char.IsAsciiLetterOrDigit) ? cell.ToUpperInvariant() : cell,
            cell.Length == 0 ? null : rulebook.FindHistory(cell)
        );
}
