using System.Runtime.CompilerServices;

namespace Tickbook.Matching;

internal struct RestingOrder
{
    public long Id;
    public long Leaves;

    /// <summary>Counts up with each order that joins a queue. It is 0 in a free slot and in an anchor.</summary>
    public long Arrival;
    public Level Level;
    public int Previous;
    public int Next;
}

/// <summary>
/// The resting orders of all books, in slots of one array that are used again. Each level's queue is a ring of slots,
/// so that an order leaves in constant time however deep its level is.
/// </summary>
internal sealed class OrderQueues
{
    private const int None = -1;

    private readonly KeyTable<int> _slotById = new();
    private RestingOrder[] _slots = new RestingOrder[16];
    private int _used;
    private int _free = None;
    private long _arrivals;

    public ref RestingOrder this[int slot] => ref _slots[slot];

    public bool TryFind(long id, out int slot) => _slotById.TryGet(id, out slot);

    public int NewAnchor()
    {
        var slot = NewSlot();
        _slots[slot] = new RestingOrder { Previous = slot, Next = slot };
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(Level level, long id, long leaves)
    {
        var slot = NewSlot();
        var slots = _slots;
        ref var anchor = ref slots[level.Anchor];
        ref var order = ref slots[slot];
        order.Id = id;
        order.Leaves = leaves;
        order.Arrival = ++_arrivals;
        order.Level = level;
        order.Previous = anchor.Previous;
        order.Next = level.Anchor;
        slots[anchor.Previous].Next = slot;
        anchor.Previous = slot;
        level.Orders++;
        level.Quantity += leaves;
        _slotById.Add(id, slot);
    }

    /// <summary>Takes the order out of its queue, and says what it had left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(long id, out long leaves)
    {
        if (!_slotById.Remove(id, out var slot))
        {
            leaves = 0;
            return false;
        }

        var slots = _slots;
        ref var order = ref slots[slot];
        leaves = order.Leaves;
        order.Level.Orders--;
        order.Level.Quantity -= leaves;
        slots[order.Previous].Next = order.Next;
        slots[order.Next].Previous = order.Previous;
        order.Arrival = 0;
        order.Next = _free;
        _free = slot;
        return true;
    }

    /// <summary>A level's orders, oldest first.</summary>
    public IEnumerable<int> Slots(Level level)
    {
        for (var slot = _slots[level.Anchor].Next; slot != level.Anchor; slot = _slots[slot].Next)
        {
            yield return slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NewSlot()
    {
        if (_free != None)
        {
            var slot = _free;
            _free = _slots[slot].Next;
            return slot;
        }

        if (_used == _slots.Length)
        {
            Array.Resize(ref _slots, 2 * _used);
        }

        return _used++;
    }
}
