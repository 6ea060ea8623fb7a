using System.Runtime.CompilerServices;

namespace Tickbook.Files;

/// <summary>
/// Remembers what short cells mean. A column of products, expiries or sides repeats a few values, so each is worked out
/// once, by code that is free to be plain and to allocate. One for each thread.
/// </summary>
internal sealed class CellMemo<T>(Func<string, T> interpret)
{
    private const int MostEntries = 16_384;

    private Entry[] entries = new Entry[64];
    private int shift = 64 - 6;
    private int count;

    public ref readonly T this[Cell cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (cell.Length < sizeof(ulong))
            {
                var key = CellKey.OfShort(cell);
                ref var entry = ref entries[(int)(CellKey.Spread(key) >> shift)];
                if (entry.Key.Last == key)
                {
                    return ref entry.Value;
                }
            }

            return ref Search(cell);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref readonly T Search(Cell cell)
    {
        if (cell.Length > CellKey.Longest)
        {
            cell = cell.Trimmed();
            return ref cell.Length > CellKey.Longest ? ref Unremembered(cell.Padded) : ref Search(cell);
        }

        var key = CellKey.Of(cell);
        ref var entry = ref Slot(key);
        return ref entry.Key == key ? ref entry.Value : ref Add(key, cell.Padded);
    }

    private ref readonly T Add(CellKey key, ReadOnlySpan<byte> cell)
    {
        if (count == MostEntries)
        {
            return ref Unremembered(cell);
        }

        // A sparse table, because a value that is not in its first slot costs a mispredicted branch.
        if (8 * ++count > entries.Length && entries.Length < 2 * MostEntries)
        {
            var old = entries;
            (entries, shift) = (new Entry[2 * old.Length], shift - 1);
            foreach (var kept in old.Where(kept => kept.Key.Last != 0))
            {
                Slot(kept.Key) = kept;
            }
        }

        ref var entry = ref Slot(key);
        entry = new Entry { Key = key, Value = Interpret(cell) };
        return ref entry.Value;
    }

    private ref Entry Slot(CellKey key)
    {
        for (var slot = (int)(key.Hash >> shift); ; slot++)
        {
            ref var entry = ref entries[slot & (entries.Length - 1)];
            if (entry.Key == key || entry.Key.Last == 0)
            {
                return ref entry;
            }
        }
    }

    private ref readonly T Unremembered(ReadOnlySpan<byte> cell) => ref new StrongBox<T>(Interpret(cell)).Value!;

    private T Interpret(ReadOnlySpan<byte> cell) => interpret(CellText.Decode(CellText.Trim(cell)));

    private struct Entry
    {
        public CellKey Key;
        public T Value;
    }
}
