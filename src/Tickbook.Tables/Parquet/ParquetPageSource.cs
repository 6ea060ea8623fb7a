using System.IO.Compression;
using System.Runtime.CompilerServices;
using K4os.Compression.LZ4;
using Parquet.Meta;
using Snappier;
using ZstdSharp;

namespace Tickbook.Tables;

/// <summary>What the columns of a Parquet file share: its bytes, their decompression, and the limit on memory.</summary>
internal sealed class ParquetPageSource(SourceFile file, Stream content)
{
    private byte[] packed = [];
    private long reserved;

    /// <summary>Buffered, because a page's header is read byte by byte.</summary>
    public Stream Content { get; } = new BufferedStream(content);

    /// <summary>Makes an array at least this long, and keeps its content.</summary>
    /// <exception cref="InputException">The arrays of all columns together would pass the limit.</exception>
    public void Reserve<T>(ref T[] array, long length)
    {
        if (array.Length >= length)
        {
            return;
        }

        var grown = Math.Max(length, array.Length * 3L / 2);
        reserved += (grown - array.Length) * Unsafe.SizeOf<T>();
        if (reserved > TableLimits.ParquetPageBytes)
        {
            var limit = TableLimits.InMiB(TableLimits.ParquetPageBytes);
            throw file.Fault($"has Parquet pages that together are larger than {limit}: save it with smaller row groups");
        }

        Array.Resize(ref array, (int)grown);
    }

    /// <summary>Reads the next bytes of the file and unpacks them. They must fill the target exactly.</summary>
    public void Unpack(CompressionCodec codec, int packedLength, Span<byte> target)
    {
        Reserve(ref packed, packedLength);
        var source = packed.AsSpan(0, packedLength);
        Content.ReadExactly(source);
        var length = codec switch
        {
            _ when target.IsEmpty => 0,
            CompressionCodec.UNCOMPRESSED => source.TryCopyTo(target) ? source.Length : -1,
            CompressionCodec.SNAPPY => Snappy.Decompress(source, target),
            CompressionCodec.ZSTD => Unzstd(source, target),
            CompressionCodec.GZIP => Gunzip(packedLength, target),
            CompressionCodec.BROTLI => BrotliDecoder.TryDecompress(source, target, out var written) ? written : -1,
            CompressionCodec.LZ4_RAW => LZ4Codec.Decode(source, target),
            _ => throw Unsupported($"compression {codec}"),
        };
        if (length != target.Length)
        {
            throw new InvalidDataException("a page does not have the size that its header states");
        }
    }

    public InputException Unsupported(string what) =>
        file.Fault($"uses Parquet's {what}, which is not read: save it with the default settings of pandas, Polars or DuckDB");

    public InputException TooLongText(string column) =>
        file.Fault($"has a text in {SafeText.Quote(column)} that is longer than {TableLimits.InMiB(TableLimits.LineBytes)}");

    private static int Unzstd(ReadOnlySpan<byte> source, Span<byte> target)
    {
        using var zstd = new Decompressor();
        return zstd.Unwrap(source, target);
    }

    private int Gunzip(int packedLength, Span<byte> target)
    {
        using var gzip = new GZipStream(new MemoryStream(packed, 0, packedLength), CompressionMode.Decompress);
        return gzip.ReadAtLeast(target, target.Length, throwOnEndOfStream: false);
    }
}
