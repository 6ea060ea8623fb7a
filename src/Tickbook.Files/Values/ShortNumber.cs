using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tickbook.Files;

/// <summary>
/// The usual number, up to eight characters of digits and one decimal mark, read as a single word. It gives what
/// <see cref="NumberText"/> gives, or declines.
/// </summary>
internal static class ShortNumber
{
    private const ulong Ones = 0x0101_0101_0101_0101;

    private static readonly long[] UnitsByDecimals = [100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10];

    /// <summary>Eight bytes must be readable at <paramref name="start"/>, whatever the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(byte[] bytes, int start, int length, DecimalMark mark, out Price value)
    {
        value = default;
        if ((uint)(length - 1) >= sizeof(ulong))
        {
            return false;
        }

        // A byte for each digit's value, the last digit highest, with zeros in front.
        var word = (BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(start)) ^ (Ones * '0')) << (64 - (8 * length));
        var others = ((word + (Ones * 0x76)) | word) & (Ones * 0x80);
        if (others == 0)
        {
            value = new Price(Join(word) * Price.UnitsPerOne);
            return true;
        }

        var place = BitOperations.TrailingZeroCount(others) & 56;
        var decimals = 7 - (place >> 3);
        var expected = (mark == DecimalMark.Comma ? ',' : '.') ^ '0';
        if ((others & (others - 1)) != 0 || (byte)(word >> place) != expected || length == 1 || (mark == DecimalMark.Unsettled && decimals == 3))
        {
            return false;
        }

        var whole = word & ((1UL << place) - 1);
        var fraction = word & (ulong.MaxValue << place << 8);
        value = new Price(Join(fraction | (whole << 8)) * UnitsByDecimals[decimals]);
        return true;
    }

    // Neighbours are joined into pairs, pairs into fours, and fours into the number.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Join(ulong digits)
    {
        digits = ((digits * 10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
        digits = ((digits * 100) + (digits >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (long)(((digits * 10_000) + (digits >> 32)) & uint.MaxValue);
    }
}
