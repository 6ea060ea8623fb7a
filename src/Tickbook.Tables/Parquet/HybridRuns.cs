namespace Tickbook.Tables;

/// <summary>Parquet's hybrid encoding of small numbers: runs of one repeated number, and runs of packed numbers.</summary>
internal struct HybridRuns(ArraySegment<byte> bytes, int bitWidth)
{
    private ByteReader reader = new(bytes);
    private ArraySegment<byte> packed;
    private bool isRepeated;
    private int repeated;
    private long length;
    private long taken;

    /// <summary>Fills the span with the next numbers.</summary>
    public void Read(Span<int> numbers)
    {
        while (!numbers.IsEmpty)
        {
            if (taken == length)
            {
                StartRun();
            }

            var part = numbers[..(int)Math.Min(numbers.Length, length - taken)];
            if (isRepeated)
            {
                part.Fill(repeated);
            }
            else
            {
                Unpack(part);
            }

            taken += part.Length;
            numbers = numbers[part.Length..];
        }
    }

    public int Next()
    {
        var number = 0;
        Read(new Span<int>(ref number));
        return number;
    }

    private readonly void Unpack(Span<int> numbers)
    {
        ReadOnlySpan<byte> bits = packed;
        for (var at = 0; at < numbers.Length; at++)
        {
            numbers[at] = (int)ByteReader.Unpack(bits, bitWidth, taken + at);
        }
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
