using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>The meanings of the cells in a table's repeating columns, each worked out once. One for each thread.</summary>
internal sealed class WordMemos(Rulebook rulebook, DateOrder order)
{
    public CellMemo<NamedProduct> Products { get; } = new(cell => NamedProduct.Find(cell, rulebook));

    public CellMemo<ParsedWord<Expiry>> Expiries { get; } = new(cell => Words.Expiry(cell, order));

    public CellMemo<ParsedWord<PutCall>> Rights { get; } = new(Words.Right);

    public CellMemo<ParsedWord<Side>> Sides { get; } = new(Words.ReadSide);

    public CellMemo<ParsedWord<Channel>> Channels { get; } = new(Words.Route);

    public CellMemo<bool> Strategies { get; } = new(Words.IsStrategy);
}
