using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tickbook.Files;

/// <summary>Sixty-four bytes, searched at once with the widest vectors that the processor has.</summary>
internal readonly ref struct Window
{
    public const int Size = 64;

    private readonly ref readonly byte first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Window(byte[] bytes, int start) => first = ref bytes.AsSpan(start, Size)[0];

    /// <summary>Bit n is set if byte n is <paramref name="value"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Find(byte value)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return Vector512.Equals(Vector512.LoadUnsafe(in first), Vector512.Create(value)).ExtractMostSignificantBits();
        }

        return Vector256.IsHardwareAccelerated
            ? Half(0, value) | (Half(32, value) << 32)
            : Quarter(0, value) | (Quarter(16, value) << 16) | (Quarter(32, value) << 32) | (Quarter(48, value) << 48);
    }

    /// <summary>Bit n is set if an odd number of <paramref name="quotes"/> stand at or before n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Between(ulong quotes)
    {
        quotes ^= quotes << 1;
        quotes ^= quotes << 2;
        quotes ^= quotes << 4;
        quotes ^= quotes << 8;
        quotes ^= quotes << 16;
        return quotes ^ (quotes << 32);
    }

    /// <summary>Lists the set bits, counted from <paramref name="origin"/>. Entries after the last are overwritten too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WritePlaces(ulong bits, int origin, Span<int> places)
    {
        // Eight at a time, needed or not: a branch for each would be mispredicted more often than it saves work.
        do
        {
            var eight = places[..8];
            eight[0] = origin + TakeLowest(ref bits);
            eight[1] = origin + TakeLowest(ref bits);
            eight[2] = origin + TakeLowest(ref bits);
            eight[3] = origin + TakeLowest(ref bits);
            eight[4] = origin + TakeLowest(ref bits);
            eight[5] = origin + TakeLowest(ref bits);
            eight[6] = origin + TakeLowest(ref bits);
            eight[7] = origin + TakeLowest(ref bits);
            places = places[8..];
        }
        while (bits != 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeLowest(ref ulong bits)
    {
        var place = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Half(nuint offset, byte value) =>
        Vector256.Equals(Vector256.LoadUnsafe(in first, offset), Vector256.Create(value)).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Quarter(nuint offset, byte value) =>
        Vector128.Equals(Vector128.LoadUnsafe(in first, offset), Vector128.Create(value)).ExtractMostSignificantBits();
}
