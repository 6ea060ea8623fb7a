using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Tickbook.Files;

/// <summary>
/// Remembers what short cells mean. A column of products, expiries or sides repeats a few values, so each is worked out
/// once, by code that is free to be plain and to allocate. One for each thread.
/// </summary>
internal sealed class CellMemo<T>(Func<string, T> interpret)
{
    private const int LongestKey = 23;
    private const int MostEntries = 16_384;

    private Entry[] entries = new Entry[64];
    private int count;

    /// <summary>Twenty-four bytes must be readable at <paramref name="start"/>, whatever the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T Get(byte[] bytes, int start, int length)
    {
        if (length < sizeof(ulong))
        {
            var key = new CellKey(Head(bytes, start, length) | ((ulong)(length + 1) << 56), 0, 0);
            ref var entry = ref entries[key.Hash & (entries.Length - 1)];
            if (entry.Key.First == key.First && entry.Key.Third == 0)
            {
                return ref entry.Value;
            }
        }

        return ref Search(bytes, start, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Head(byte[] bytes, int start, int length) =>
        BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(start)) & (length >= sizeof(ulong) ? ulong.MaxValue : (1UL << (8 * length)) - 1);

    private ref readonly T Search(byte[] bytes, int start, int length)
    {
        if (length > LongestKey)
        {
            var cell = bytes.AsSpan(start, length);
            var trimmed = CellText.Trim(cell);
            cell.Overlaps(trimmed, out var padding);
            return ref trimmed.Length > LongestKey ? ref Unremembered(trimmed) : ref Get(bytes, start + padding, trimmed.Length);
        }

        var marker = (ulong)(length + 1) << 56;
        var key = length < sizeof(ulong)
            ? new CellKey(Head(bytes, start, length) | marker, 0, 0)
            : new CellKey(Head(bytes, start, 8), Head(bytes, start + 8, length - 8), Head(bytes, start + 16, Math.Max(length - 16, 0)) | marker);
        ref var entry = ref Slot(key);
        return ref entry.Key == key ? ref entry.Value : ref Add(key, bytes.AsSpan(start, length));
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
            entries = new Entry[2 * old.Length];
            foreach (var kept in old.Where(kept => kept.Key != default))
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
        for (var slot = key.Hash; ; slot++)
        {
            ref var entry = ref entries[slot & (entries.Length - 1)];
            if (entry.Key == key || entry.Key == default)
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

/// <summary>The bytes of a cell and its length. No cell has the key of all zeros.</summary>
internal readonly record struct CellKey(ulong First, ulong Second, ulong Third)
{
    public int Hash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var high = Math.BigMul(First + (31 * Second) + (961 * Third), 0x9E37_79B9_7F4A_7C15, out var low);
            return (int)((high ^ low) >> 24);
        }
    }
}
