namespace Tickbook.Tables;

/// <summary>
/// A set that keeps at least the last <see cref="Kept"/> keys and forgets older ones, so that its memory is bounded.
/// </summary>
internal sealed class RecentKeys
{
    public const int Kept = 300_000;

    private HashSet<ulong> newer = [];
    private HashSet<ulong> older = [];

    public bool HasForgotten { get; private set; }

    /// <summary>A key for a value together with the values that gave <paramref name="key"/>. This is 64-bit FNV-1a.</summary>
    public static ulong Hash(ulong key, ReadOnlySpan<byte> value)
    {
        const ulong Basis = 0xCBF2_9CE4_8422_2325;
        const ulong Prime = 0x100_0000_01B3;
        key = (key ^ Basis) * Prime;
        foreach (var letter in value)
        {
            key = (key ^ letter) * Prime;
        }

        return key;
    }

    public bool Contains(ulong key) => newer.Contains(key) || older.Contains(key);

    /// <summary>Returns false if the key was there already.</summary>
    public bool Add(ulong key)
    {
        if (newer.Count == Kept)
        {
            HasForgotten |= older.Count > 0;
            (newer, older) = (older, newer);
            newer.Clear();
        }

        return newer.Add(key) && !older.Contains(key);
    }
}
