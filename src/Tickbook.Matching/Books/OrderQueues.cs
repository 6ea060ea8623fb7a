using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Tickbook.Matching;

internal struct RestingOrder
{
    public const int Unranked = 0;

    public long Id;
    public long Leaves;

    /// <summary>Given by the level's <see cref="SizeRanking"/>: the older order has the higher number.</summary>
    public int Seniority;
    public Level Level;
    public int Previous;
    public int Next;
}

/// <summary>
/// The resting orders of all books, in slots of one array that are used again. Each level's queue is a ring of slots,
/// so that an order leaves in constant time however deep its level is.
/// </summary>
internal sealed class OrderQueues(bool idsAreSmall)
{
    private const int None = -1;

    private SlotIndex slotById = new(idsAreSmall);
    private RestingOrder[] slots = new RestingOrder[16];
    private int used;
    private int free = None;

    /// <summary>Every slot, used or not. <see cref="Append"/> may replace the array with a larger one.</summary>
    public RestingOrder[] All => slots;

    public ref RestingOrder this[int slot] => ref slots[slot];

    public bool TryFind(long id, out int slot) => slotById.TryGet(id, out slot);

    public int Oldest(Level level) => slots[level.Anchor].Next;

    public int NewAnchor()
    {
        var slot = NewSlot();

        // The anchor gets a seniority, so that the backward search for unranked orders stops at it.
        slots[slot] = new RestingOrder { Seniority = int.MaxValue, Previous = slot, Next = slot };
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(Level level, long id, long leaves)
    {
        var slot = NewSlot();
        var slots = this.slots;
        ref var anchor = ref slots[level.Anchor];
        ref var order = ref slots[slot];
        order.Id = id;
        order.Leaves = leaves;
        order.Seniority = RestingOrder.Unranked;
        order.Level = level;
        order.Previous = anchor.Previous;
        order.Next = level.Anchor;
        slots[anchor.Previous].Next = slot;
        anchor.Previous = slot;
        level.Orders++;
        level.Quantity += leaves;
        slotById.Add(id, slot);
    }

    /// <summary>Takes the order out of its queue, and says what it had left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(long id, out long leaves)
    {
        if (!slotById.Remove(id, out var slot))
        {
            leaves = 0;
            return false;
        }

        var slots = this.slots;
        ref var order = ref slots[slot];
        leaves = order.Leaves;
        order.Level.Orders--;
        order.Level.Quantity -= leaves;
        slots[order.Previous].Next = order.Next;
        slots[order.Next].Previous = order.Previous;
        Free(slot);
        return true;
    }

    /// <summary>Takes a share from the order, and the order out of its queue if that was all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(ref RestingOrder order, long share)
    {
        order.Leaves -= share;
        if (order.Leaves == 0)
        {
            Remove(order.Id, out _);
        }
    }

    /// <summary>Makes an order smaller in its place, or takes it out of its queue if nothing is left.</summary>
    public void Reduce(int slot, long leaves)
    {
        ref var order = ref slots[slot];
        Debug.Assert(leaves >= 0 && leaves <= order.Leaves);
        if (leaves == 0)
        {
            Remove(order.Id, out _);
            return;
        }

        order.Level.Quantity -= order.Leaves - leaves;
        order.Level.BySize?.Reduce(order, leaves);
        order.Leaves = leaves;
    }

    public void Free(int slot)
    {
        slots[slot] = new RestingOrder { Next = free };
        free = slot;
    }

    /// <summary>A level's orders, oldest first.</summary>
    public IEnumerable<int> Slots(Level level)
    {
        for (var slot = slots[level.Anchor].Next; slot != level.Anchor; slot = slots[slot].Next)
        {
            yield return slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NewSlot()
    {
        if (free != None)
        {
            var slot = free;
            free = slots[slot].Next;
            return slot;
        }

        if (used == slots.Length)
        {
            Array.Resize(ref slots, 2 * used);
        }

        return used++;
    }
}
