namespace Tickbook.Orders;

/// <summary>Reads whether a row is a trade, and what its columns of types add to the other columns.</summary>
internal sealed class TypeCells(OrderCells cells, WordMemos memos, OrderLayout layout)
{
    public void Read(ref RowOrder order)
    {
        order.Terms.IsTrade = cells.Read(memos.AreTrades, OrderColumn.Kind) ?? layout.Content != TableContent.Orders;
        Take(memos.Types[cells[OrderColumn.Type]], ref order);
        Take(memos.Types[cells[OrderColumn.TradeType]], ref order);
    }

    private void Take(TypeWord type, ref RowOrder order)
    {
        order.Side ??= type.Side;
        order.Right ??= type.Right;
        if (type.Channel is { } channel && cells[OrderColumn.Channel].Length == 0)
        {
            order.Terms.Channel = channel;
            order.Terms.Interval = default;
        }

        // Exports write the limit of a market order as 0.
        if (type.HasNoLimit && order.Terms.Price == Price.Zero)
        {
            order.Terms.Price = null;
        }
    }
}
