using System.Runtime.CompilerServices;

namespace Tickbook.Matching;

/// <summary>Finds a resting order's slot by its ID: in a hash table, or in an array if the IDs are known to be small.</summary>
internal struct SlotIndex(bool idsAreSmall)
{
    private readonly KeyTable<int>? table = idsAreSmall ? null : new();

    // One more than the slot, so that 0 stands for none.
    private int[] array = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGet(long id, out int slot)
    {
        if (table is not null)
        {
            return table.TryGet(id, out slot);
        }

        slot = id < array.Length ? array[id] - 1 : -1;
        return slot >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long id, int slot)
    {
        if (table is not null)
        {
            table.Add(id, slot);
            return;
        }

        if (id >= array.Length)
        {
            Array.Resize(ref array, (2 * (int)id) + 1);
        }

        array[id] = slot + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Remove(long id, out int slot)
    {
        if (table is not null)
        {
            return table.Remove(id, out slot);
        }

        if (!TryGet(id, out slot))
        {
            return false;
        }

        array[id] = 0;
        return true;
    }
}
