namespace Tickbook.Matching;

/// <summary>
/// An order's pro-rata priority as one number, so that one comparison ranks by size and then age: the size is its upper
/// half, and <see cref="RestingOrder.Seniority"/> its lower.
/// </summary>
internal static class Place
{
    public const long LargestSize = uint.MaxValue;

    public static ulong Of(long size, int seniority) => ((ulong)size << 32) | (uint)seniority;

    public static ulong Size(ulong place) => place >> 32;

    public static int Seniority(ulong place) => (int)place;

    public static ulong Less(ulong place, ulong size) => place - (size << 32);
}
