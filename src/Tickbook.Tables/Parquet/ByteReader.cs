using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Tickbook.Tables;

/// <summary>Takes numbers from the start of some bytes of a page. Reading past their end throws.</summary>
internal struct ByteReader(ArraySegment<byte> bytes)
{
    public ArraySegment<byte> Rest { get; private set; } = bytes;

    /// <summary>Undoes the zigzag coding, in which 0, 1, 2, 3 stand for 0, -1, 1, -2.</summary>
    public static long Signed(ulong zigzag) => (long)(zigzag >> 1) ^ -(long)(zigzag & 1);

    /// <summary>One of the numbers that are packed side by side in these bytes, lowest bit first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Unpack(ReadOnlySpan<byte> packed, int bitWidth, long index)
    {
        var (at, shift) = ((int)((index * bitWidth) >> 3), (int)(index * bitWidth) & 7);
        return at + sizeof(ulong) <= packed.Length && bitWidth + shift < 64
            ? (BinaryPrimitives.ReadUInt64LittleEndian(packed[at..]) >> shift) & ((1UL << bitWidth) - 1)
            : UnpackByteByByte(packed[at..], bitWidth, shift);
    }

    public ArraySegment<byte> Take(int count)
    {
        var taken = Rest[..count];
        Rest = Rest[count..];
        return taken;
    }

    /// <summary>Some writers leave out the padding at the end of a page.</summary>
    public ArraySegment<byte> TakeUpTo(long count) => Take((int)Math.Min(count, Rest.Count));

    /// <summary>A number in groups of seven bits, of which all but the last have the eighth bit set.</summary>
    public ulong TakeUnsigned()
    {
        ulong value = 0;
        for (var (shift, digit) = (0, 0x80); digit >= 0x80; shift += 7)
        {
            digit = Take(1)[0];
            value |= (ulong)(digit & 0x7F) << shift;
        }

        return value;
    }

    public int TakeCount() => checked((int)TakeUnsigned());

    public long TakeSigned() => Signed(TakeUnsigned());

    private static ulong UnpackByteByByte(ReadOnlySpan<byte> packed, int bitWidth, int shift)
    {
        UInt128 bits = 0;
        for (var taken = 0; 8 * taken < shift + bitWidth; taken++)
        {
            bits |= (UInt128)packed[taken] << (8 * taken);
        }

        return (ulong)((bits >> shift) & ((UInt128.One << bitWidth) - 1));
    }
}
