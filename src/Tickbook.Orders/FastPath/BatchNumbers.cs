using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// The number columns of <see cref="BatchValues"/>. Each method returns a bit for every row that it declines.
/// </summary>
internal static class BatchNumbers
{
    [MethodImpl(OrderBatch.Hot)]
    public static ulong ReadPrices(Span<RowOrder> orders, CellColumn cells, DecimalMark mark)
    {
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            declined |= OrderBatch.Bit(row, !TryRead(cells[row], mark, out orders[row].Terms.Price));
        }

        return declined;
    }

    [MethodImpl(OrderBatch.Hot)]
    public static ulong ReadStrikes(Span<RowOrder> orders, CellColumn cells, DecimalMark mark)
    {
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            // What a strike of 0 means depends on another column.
            ref var strike = ref orders[row].Terms.Strike;
            declined |= OrderBatch.Bit(
                row,
                !TryRead(cells[row], mark, out strike) | (strike.HasValue & strike.GetValueOrDefault().Units == 0)
            );
        }

        return declined;
    }

    [MethodImpl(OrderBatch.Hot)]
    public static ulong ReadQuantities(Span<RowOrder> orders, CellColumn cells, DecimalMark mark)
    {
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            var cell = cells[row];
            var quantity = ShortNumber.Whole(cell);

            // What a quantity of 0 means depends on its header.
            if (quantity <= 0 && cell.Length > 0)
            {
                var units = ShortNumber.Units(cell, mark);
                quantity = units / Price.UnitsPerOne;
                declined |= OrderBatch.Bit(row, units == 0 || units % Price.UnitsPerOne != 0);
            }

            orders[row].Terms.Quantity = cell.Length == 0 ? null : quantity;
            orders[row].Terms.QuantityHasFraction = false;
        }

        return declined;
    }

    [MethodImpl(OrderBatch.Hot)]
    public static ulong ReadVersions(Span<RowOrder> orders, CellColumn cells)
    {
        ulong declined = 0;
        for (var row = 0; row < orders.Length; row++)
        {
            var cell = cells[row];
            var version = cell.Length == 0 ? 0 : (byte)cell.WordAt(0) - '0';
            orders[row].Terms.Version = version;
            declined |= OrderBatch.Bit(row, cell.Length > 1 | (uint)version > 9);
        }

        return declined;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(PaddedCell cell, DecimalMark mark, out Price? price)
    {
        if (cell.Length == 0)
        {
            price = null;
            return true;
        }

        var units = ShortNumber.Units(cell, mark);
        price = new Price(units);
        return units >= 0;
    }
}
