namespace Tickbook.Matching;

/// <summary>
/// An order's pro-rata priority as one number, so that one comparison ranks by size and then age: the size is its upper
/// half, and <see cref="RestingOrder.Seniority"/> its lower.
/// </summary>
internal static class ProRataRank
{
    public const long LargestSize = uint.MaxValue;

    public static ulong Of(long size, int seniority) => ((ulong)size << 32) | (uint)seniority;

    public static ulong Size(ulong rank) => rank >> 32;

    public static int Seniority(ulong rank) => (int)rank;

    public static ulong Less(ulong rank, ulong size) => rank - (size << 32);
}
