using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>What one thread has learnt of a file's repeating columns.</summary>
internal sealed class WordMemos(Rulebook rulebook, DateOrder order)
{
    public CellMemo<NamedProduct> Products { get; } = new(cell => NamedProduct.Find(cell, rulebook));

    public CellMemo<Word<Expiry>> Expiries { get; } = new(cell => Words.Expiry(cell, order));

    public CellMemo<Word<PutCall>> Rights { get; } = new(Words.Right);

    public CellMemo<Word<OrderSide>> Sides { get; } = new(Words.Side);

    public CellMemo<Word<Channel>> Channels { get; } = new(Words.Route);

    public CellMemo<bool> Strategies { get; } = new(Words.IsStrategy);
}
