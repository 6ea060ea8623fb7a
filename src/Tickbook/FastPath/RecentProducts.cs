using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>
/// A cache of products by their own ID, which finds one without touching any other object. The look-up in a dictionary took a
/// fifth of a check's time. Threads may race to fill a slot; each finds a whole product there or none.
/// </summary>
internal sealed class RecentProducts
{
    private const int SlotBits = 13;

    private readonly ProductHistory?[] slots = new ProductHistory?[1 << SlotBits];

    /// <summary>The letters of an ID in one number, or 0 if they do not fit. Eurex's IDs have at most four.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(string id) =>
        id switch
        {
            // The last two letters and the first two overlap in a short ID, so its length is part of the key.
            { Length: >= 2 and <= 4 } when (id[0] | id[1] | id[^2] | id[^1]) < 0x80 => id[0]
                | ((ulong)id[1] << 8)
                | ((ulong)id[^2] << 16)
                | ((ulong)id[^1] << 24)
                | ((ulong)id.Length << 32),
            _ => 0,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ProductHistory? Find(string id) =>
        KeyOf(id) is not 0 and var key && slots[SlotOf(key)] is { } history && history.Key == key ? history : null;

    public ProductHistory? Keep(ProductHistory? history) => history is null ? null : slots[SlotOf(history.Key)] = history;

    // Fibonacci hashing.
    private static int SlotOf(ulong key) => (int)((key * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
}
