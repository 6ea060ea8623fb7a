using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// Remembers what short cells mean. A column of products, expiries or sides repeats a few values, so each is worked out
/// once, by code that is free to be plain and to allocate. One for each thread.
/// </summary>
internal sealed class CellMemo<T>(Func<string, T> interpret)
{
    private readonly CellInterner numbers = new();
    private T[] values = new T[16];

    /// <summary>The meaning of a cell. The reference is valid until the next look-up.</summary>
    public ref readonly T this[PaddedCell cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var number = NumberOf(cell);
            return ref values[number];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NumberOf(PaddedCell cell) => numbers.FindQuickly(cell) is > 0 and var number ? number : Search(cell);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Search(PaddedCell cell)
    {
        var number = numbers.FindOrAdd(cell, out var isNew);
        if (isNew)
        {
            if (number == values.Length)
            {
                Array.Resize(ref values, 2 * number);
            }

            values[number] = interpret(CellText.Decode(cell.Text));
        }

        return number;
    }
}
