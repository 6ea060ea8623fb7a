using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>Reads the columns that each hold one value of an order. <see cref="BatchValues"/> is its fast twin.</summary>
internal sealed class ValueCells(OrderCells cells, WordMemos memos, NumberCells numbers, OrderLayout layout)
{
    // An order that was not filled has a filled quantity of 0, and a list of prices may have a volume of 0.
    private readonly bool zeroIsNoQuantity =
        ColumnNames.IsOneOf(layout.HeaderOf(OrderColumn.Quantity), ColumnNames.FilledQuantities)
        || (ColumnNames.IsOneOf(layout.HeaderOf(OrderColumn.Quantity), "volume volumen") && !layout.InHeader(OrderColumn.Side));

    public Price? ReadPrice(OrderColumn column) => numbers.Price(column);

    public void Read(ref RowOrder order)
    {
        ref var terms = ref order.Terms;
        order.Product = memos.Products[cells[OrderColumn.Product]];
        var contracts = cells.Read(memos.Expiries, OrderColumn.Expiry).GetValueOrDefault();
        terms.Expiry = contracts.Near;
        terms.FarExpiry = contracts.Far;
        order.Right = cells.Read(memos.Rights, OrderColumn.PutCall);
        order.Side = cells.Read(memos.Sides, OrderColumn.Side);
        terms.Channel = cells.Read(memos.Channels, OrderColumn.Channel).GetValueOrDefault();
        numbers.Read(OrderColumn.Price, out terms.Price);
        numbers.Read(OrderColumn.Strike, out terms.Strike);
        numbers.Read(OrderColumn.Quantity, out terms.Quantity, out terms.QuantityHasFraction);
        terms.Version = cells[OrderColumn.Version].Padded is [] or [(byte)'0'] ? 0 : ReadVersion();

        // Some exports give a future the strike 0, and the right 0 too.
        if (
            terms.Strike == Price.Zero
            && (order.Right is null || cells[OrderColumn.PutCall].Text is [(byte)'0'])
            && !IsOption(order)
        )
        {
            terms.Strike = null;
            order.Right = null;
        }

        // Only a block trade has an entry interval, so only there do its columns count.
        terms.Interval = terms.Channel == Channel.Book ? default : ReadInterval();
    }

    /// <summary>Settles what depends on several columns, once all of them are read.</summary>
    public void Complete(ref RowOrder order)
    {
        ref var terms = ref order.Terms;
        terms.HasRight = order.Right is not null;
        if (terms.Quantity < 0 && order.Side != Side.Buy)
        {
            order.Side = Side.Sell;
            terms.Quantity = -terms.Quantity;
        }
        else if (terms.Quantity == 0 && !terms.QuantityHasFraction && zeroIsNoQuantity)
        {
            terms.Quantity = null;
        }
        else if (terms is { IsTrade: true, Quantity: > 0 } && !layout.InHeader(OrderColumn.Side))
        {
            order.Side ??= Side.Buy;
        }
    }

    private static bool IsOption(in RowOrder order) =>
        order.Product.History?.On(order.Terms.Day).Shown?.Instrument == InstrumentKind.Option;

    private int ReadVersion()
    {
        numbers.Read(OrderColumn.Version, out var version, out var hasFraction);
        if (version is < 0 or > int.MaxValue || hasFraction)
        {
            cells.Refuse(OrderColumn.Version, cells[OrderColumn.Version].Text, "is not a version: 0, 1, 2 and so on");
        }

        return (int)version.GetValueOrDefault();
    }

    private IntervalInputs ReadInterval()
    {
        var inputs = new IntervalInputs { Settlement = numbers.Price(OrderColumn.Settlement) };
        inputs.Margin = numbers.Margin(out inputs.MarginIsPercent);
        inputs.AddHigh(numbers.Price(OrderColumn.High));
        inputs.AddHigh(numbers.Price(OrderColumn.SyntheticHigh));
        inputs.AddLow(numbers.Price(OrderColumn.Low));
        inputs.AddLow(numbers.Price(OrderColumn.SyntheticLow));
        return inputs;
    }
}
