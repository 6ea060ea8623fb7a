using System.IO.Compression;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace Tickbook.Tables;

/// <summary>A single file compressed with gzip or zstd.</summary>
internal static class Compressed
{
    // Without this, a gzip file that was cut off simply seems to end early.
    static Compressed() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    // The last pattern is a frame of zstd that holds no data, with which its parallel version starts a file.
    public static bool Recognises(SourceFile file) =>
        file.Head is [0x1F, 0x8B, ..] or [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..];

    public static Stream Open(SourceFile file) =>
        file.Head[0] == 0x1F ? new GZipStream(file.Content, CompressionMode.Decompress, leaveOpen: true) : new ZstdStream(file);

    public static IEnumerable<Table> Read(SourceFile file)
    {
        using var unpacked = Open(file);
        foreach (var table in Formats.Read(file.Unpacked(), unpacked))
        {
            yield return table;
        }
    }

    private sealed class ZstdStream(SourceFile file) : ForwardStream
    {
        // The library refuses larger windows by itself, as the zstd program does.
        private const int WindowBytes = 128 * TableLimits.MiB;

        private readonly DecompressionStream unpacked = new(file.Content);

        public override int Read(Span<byte> buffer)
        {
            try
            {
                return unpacked.Read(buffer);
            }
            catch (ZstdException fault) when (fault.Code == ZSTD_ErrorCode.ZSTD_error_frameParameter_windowTooLarge)
            {
                throw file.Fault($"was packed with a zstd window larger than {TableLimits.InMiB(WindowBytes)}: unpack it first");
            }
            catch (ZstdException fault)
            {
                throw new InvalidDataException(fault.Message, fault);
            }
        }

        protected override void Dispose(bool disposing)
        {
            unpacked.Dispose();
            base.Dispose(disposing);
        }
    }
}
