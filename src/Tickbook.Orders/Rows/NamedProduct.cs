namespace Tickbook.Orders;

/// <summary>A product as a row names it, looked up once.</summary>
/// <param name="Id">In upper case if it looks like an ID, and otherwise as written. Empty if the cell is.</param>
/// <param name="History">Null if the rulebook does not know it.</param>
internal readonly record struct NamedProduct(string Id, ProductHistory? History)
{
    /// <summary>
    /// The rules from <see cref="LatestFrom"/> on, which most rows fall under; held here, they are one step nearer.
    /// </summary>
    public Specification? Latest { get; } = History?.Epochs[^1].Certain;

    /// <summary>A day's number, or one that no day has if those rules are in doubt.</summary>
    public int LatestFrom { get; } = History?.Epochs[^1] is { Certain: not null } epoch ? epoch.First.DayNumber : int.MaxValue;

    public static NamedProduct Find(string cell, Rulebook rulebook) =>
        new(
            cell.All(char.IsAsciiLetterOrDigit) ? cell.ToUpperInvariant() : cell,
            cell.Length == 0 ? null : rulebook.FindHistory(cell)
        );
}
