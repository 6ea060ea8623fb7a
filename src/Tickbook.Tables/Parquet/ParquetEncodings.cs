using System.Buffers.Binary;
using Parquet.Meta;
using PhysicalType = Parquet.Meta.Type;

namespace Tickbook.Tables;

/// <summary>
/// Rewrites a page in one of the rarer encodings as plain values, one after the other. The encodings are specified in
/// Encodings.md of Apache's parquet-format.
/// </summary>
internal static class ParquetEncodings
{
    /// <summary>
    /// The bytes of one plain value, or 0 if each has its length before it. A flag takes a byte here, not a bit.
    /// </summary>
    public static int WidthOf(SchemaElement column) =>
        column.Type switch
        {
            PhysicalType.BOOLEAN => 1,
            PhysicalType.INT32 or PhysicalType.FLOAT => 4,
            PhysicalType.INT64 or PhysicalType.DOUBLE => 8,
            PhysicalType.INT96 => 12,
            PhysicalType.FIXED_LEN_BYTE_ARRAY => column.TypeLength ?? 0,
            _ => 0,
        };

    /// <param name="page">The page.</param>
    /// <param name="column">Its column.</param>
    /// <param name="count">How many of its values are not missing.</param>
    /// <param name="source">Holds the array to the limit on memory.</param>
    /// <param name="plain">An array for the result, which is replaced if it is too short.</param>
    public static ArraySegment<byte> ToPlain(
        ParquetPage page,
        SchemaElement column,
        int count,
        ParquetPageSource source,
        ref byte[] plain
    )
    {
        var width = WidthOf(column);
        source.Reserve(ref plain, (long)count * width);
        var length = count * width;
        switch (page.Encoding)
        {
            case var _ when count == 0:
                break;
            case Encoding.PLAIN or Encoding.RLE when column.Type == PhysicalType.BOOLEAN:
                WriteFlags(page, plain.AsSpan(0, length));
                break;
            case Encoding.BYTE_STREAM_SPLIT:
                Interleave(page.Values, count, plain.AsSpan(0, length));
                break;
            case Encoding.DELTA_BINARY_PACKED:
                WriteNumbers(new Deltas(page.Values), width, plain.AsSpan(0, length));
                break;
            case Encoding.DELTA_LENGTH_BYTE_ARRAY or Encoding.DELTA_BYTE_ARRAY:
                length = WriteTexts(page, count, hasLengths: width == 0, source, ref plain);
                break;
            default:
                throw source.Unsupported($"encoding {page.Encoding}");
        }

        return new ArraySegment<byte>(plain, 0, length);
    }

    private static void WriteFlags(ParquetPage page, Span<byte> plain)
    {
        var runs = page.Encoding == Encoding.RLE ? new HybridRuns(page.Values[sizeof(int)..], bitWidth: 1) : default;
        for (var at = 0; at < plain.Length; at++)
        {
            plain[at] = page.Encoding == Encoding.RLE ? (byte)runs.Next() : (byte)ByteReader.Unpack(page.Values, 1, at);
        }
    }

    // The first bytes of all values are stored together, then their second bytes, and so on.
    private static void Interleave(ReadOnlySpan<byte> split, int count, Span<byte> plain)
    {
        var width = plain.Length / count;
        for (var value = 0; value < count; value++)
        {
            for (var part = 0; part < width; part++)
            {
                plain[(value * width) + part] = split[(part * count) + value];
            }
        }
    }

    private static void WriteNumbers(Deltas numbers, int width, Span<byte> plain)
    {
        Span<byte> number = stackalloc byte[sizeof(long)];
        for (var at = 0; at < plain.Length; at += width)
        {
            BinaryPrimitives.WriteInt64LittleEndian(number, numbers.Next());
            number[..width].CopyTo(plain[at..]);
        }
    }

    // The lengths of all texts stand before their bytes. In DELTA_BYTE_ARRAY, before those stands for each text how many
    // bytes it shares with the start of the previous one.
    private static int WriteTexts(ParquetPage page, int count, bool hasLengths, ParquetPageSource source, ref byte[] plain)
    {
        var shared = page.Encoding == Encoding.DELTA_BYTE_ARRAY ? new Deltas(page.Values) : null;
        var ownParts = shared is null ? page.Values : Deltas.BytesAfter(page.Values, count);
        var lengths = new Deltas(ownParts);
        var bytes = new ByteReader(Deltas.BytesAfter(ownParts, count));
        var (previous, end) = (0, 0);
        for (var value = 0; value < count; value++)
        {
            var prefix = (int)(shared?.Next() ?? 0);
            var own = bytes.Take((int)lengths.Next());
            var start = end + (hasLengths ? sizeof(int) : 0);
            source.Reserve(ref plain, (long)start + prefix + own.Count + sizeof(int));
            BinaryPrimitives.WriteInt32LittleEndian(plain.AsSpan(end), prefix + own.Count);
            plain.AsSpan(previous..end)[..prefix].CopyTo(plain.AsSpan(start));
            own.CopyTo(plain, start + prefix);
            (previous, end) = (start, start + prefix + own.Count);
        }

        return end;
    }

    /// <summary>
    /// Numbers stored as the differences between them, in blocks whose parts each have a bit width of their own.
    /// </summary>
    private sealed class Deltas
    {
        private readonly int partsInBlock;
        private readonly int valuesInPart;
        private ByteReader reader;
        private ByteReader bitWidths = new([]);
        private ArraySegment<byte> part;
        private int bitWidth;
        private int takenOfPart;
        private long smallestDelta;
        private long value;
        private bool isStarted;

        public Deltas(ArraySegment<byte> bytes)
        {
            reader = new ByteReader(bytes);
            var valuesInBlock = reader.TakeCount();
            partsInBlock = reader.TakeCount();
            valuesInPart = takenOfPart = valuesInBlock / partsInBlock;

            // The number of values follows, which the page has told already.
            reader.TakeCount();
            value = reader.TakeSigned();
        }

        public static ArraySegment<byte> BytesAfter(ArraySegment<byte> bytes, int count)
        {
            var numbers = new Deltas(bytes);
            for (var taken = 0; taken < count; taken++)
            {
                numbers.Next();
            }

            return numbers.reader.Rest;
        }

        public long Next()
        {
            if (isStarted)
            {
                if (takenOfPart == valuesInPart)
                {
                    StartPart();
                }

                value += smallestDelta + (long)ByteReader.Unpack(part, bitWidth, takenOfPart++);
            }

            isStarted = true;
            return value;
        }

        private void StartPart()
        {
            if (bitWidths.Rest.Count == 0)
            {
                smallestDelta = reader.TakeSigned();
                bitWidths = new ByteReader(reader.Take(partsInBlock));
            }

            bitWidth = bitWidths.Take(1)[0];
            part = reader.TakeUpTo((long)valuesInPart * bitWidth / 8);
            takenOfPart = 0;
        }
    }
}
