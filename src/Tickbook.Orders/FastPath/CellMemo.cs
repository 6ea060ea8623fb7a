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

    /// <summary>Valid until the next question.</summary>
    public ref readonly T this[PaddedCell cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var number = NumberOf(cell);
            return ref values[number];
        }
    }

    /// <summary>The meaning of the cell that has this number. That of number 0 is the last that was not remembered.</summary>
    public ref readonly T this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref values[number];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(PaddedCell cell) => numbers.FindQuickly(cell) is > 0 and var number ? number : Search(cell);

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
