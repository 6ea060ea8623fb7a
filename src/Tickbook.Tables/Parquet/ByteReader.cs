using System.Buffers.Binary;

namespace Tickbook.Tables;

/// <summary>Takes numbers from the start of some bytes of a page. Reading past their end throws.</summary>
internal struct ByteReader(ArraySegment<byte> bytes)
{
    public ArraySegment<byte> Rest { get; private set; } = bytes;

    /// <summary>Undoes the zigzag coding, in which 0, 1, 2, 3 stand for 0, -1, 1, -2.</summary>
    public static long Signed(ulong zigzag) => (long)(zigzag >> 1) ^ -(long)(zigzag & 1);

    /// <summary>One of the numbers that are packed side by side in these bytes, lowest bit first.</summary>
    public static ulong Unpack(ReadOnlySpan<byte> packed, int bitWidth, long index)
    {
        var (at, shift) = ((int)((index * bitWidth) >> 3), (int)(index * bitWidth) & 7);
        if (at + sizeof(ulong) <= packed.Length && bitWidth + shift < 64)
        {
            return (BinaryPrimitives.ReadUInt64LittleEndian(packed[at..]) >> shift) & ((1UL << bitWidth) - 1);
        }

        UInt128 bits = 0;
        for (var taken = 0; 8 * taken < shift + bitWidth; taken++)
        {
            bits |= (UInt128)packed[at + taken] << (8 * taken);
        }

        return (ulong)((bits >> shift) & ((UInt128.One << bitWidth) - 1));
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
}

/// <summary>Small numbers in Parquet's hybrid encoding: runs of one repeated number, and runs of numbers packed side by side.</summary>
internal struct HybridRuns(ArraySegment<byte> bytes, int bitWidth)
{
    private ByteReader reader = new(bytes);
    private ArraySegment<byte> packed;
    private bool isRepeated;
    private int repeated;
    private long length;
    private long taken;

    public int Next()
    {
        while (taken == length)
        {
            StartRun();
        }

        taken++;
        return isRepeated ? repeated : (int)ByteReader.Unpack(packed, bitWidth, taken - 1);
    }

    // The lowest bit of a run's first number says which kind it is. A packed run is counted in groups of eight.
    private void StartRun()
    {
        var start = reader.TakeUnsigned();
        var count = checked((int)(start >> 1));
        isRepeated = (start & 1) == 0;
        length = isRepeated ? count : 8L * count;
        taken = 0;
        packed = isRepeated ? reader.Take((bitWidth + 7) / 8) : reader.TakeUpTo((long)count * bitWidth);
        repeated = isRepeated ? (int)ByteReader.Unpack(packed, bitWidth, 0) : 0;
    }
}
