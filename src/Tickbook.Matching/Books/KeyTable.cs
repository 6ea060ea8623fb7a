using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tickbook.Matching;

/// <summary>
/// A hash table from any <see langword="long"/> but the smallest. Unlike <see cref="Dictionary{TKey, TValue}"/> it finds a key in
/// one memory access and is kept sparse: a probe that goes on to the next cell is a mispredicted branch.
/// </summary>
internal sealed class KeyTable<TValue>
{
    private const long Vacant = long.MinValue;
    private const int CellsPerKey = 4;

    private Cell[] cells = NewCells(CellsPerKey);
    private int shift = 64 - BitOperations.Log2(CellsPerKey);
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(long key, [MaybeNullWhen(false)] out TValue value)
    {
        ref var cell = ref cells[Find(key)];
        value = cell.Value;
        return cell.Key != Vacant;
    }

    /// <summary>The key must be new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long key, TValue value)
    {
        if (++count > cells.Length / CellsPerKey)
        {
            Grow();
        }

        cells[Find(key)] = new Cell(key, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(long key, [MaybeNullWhen(false)] out TValue value)
    {
        var cells = this.cells;
        var hole = Find(key);
        value = cells[hole].Value;
        if (cells[hole].Key == Vacant)
        {
            return false;
        }

        // Keys that had to probe past the hole move back into it.
        var mask = cells.Length - 1;
        for (var next = (hole + 1) & mask; cells[next].Key != Vacant; next = (next + 1) & mask)
        {
            if (((next - Home(cells[next].Key)) & mask) >= ((next - hole) & mask))
            {
                cells[hole] = cells[next];
                hole = next;
            }
        }

        cells[hole].Key = Vacant;
        count--;
        return true;
    }

    public void Clear()
    {
        Array.Fill(cells, new Cell(Vacant, default!));
        count = 0;
    }

    private static Cell[] NewCells(int length) => [.. Enumerable.Repeat(new Cell(Vacant, default!), length)];

    // Folding the first product breaks up the even spacing of prices, on which one multiplication can cluster.
    private int Home(long key)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        var mixed = (ulong)key * Golden;
        return (int)(((mixed ^ (mixed >> 32)) * Golden) >> shift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(long key)
    {
        var cells = this.cells;
        var at = Home(key);
        while (cells[at].Key != key && cells[at].Key != Vacant)
        {
            at = (at + 1) & (cells.Length - 1);
        }

        return at;
    }

    private void Grow()
    {
        var old = cells;
        cells = NewCells(2 * old.Length);
        shift--;
        foreach (var cell in old.Where(cell => cell.Key != Vacant))
        {
            cells[Find(cell.Key)] = cell;
        }
    }

    private record struct Cell(long Key, TValue Value);
}
