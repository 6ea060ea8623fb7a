using System.IO.Compression;
using System.Text;

namespace Tickbook.Tables.Tests;

/// <summary>Text, as various programs save or send it.</summary>
internal static class Saved
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] As(string form, string text) =>
        form switch
        {
            "utf-8" => Utf8(text),
            "utf-8 with a mark" => Utf8("\uFEFF" + text),
            "utf-16" => Encoding.Unicode.GetBytes("\uFEFF" + text),
            "utf-16 without a mark" => Encoding.Unicode.GetBytes(text),
            "utf-16 big-endian" => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
            "windows-1252" => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text),
            "crlf" => Utf8(text.Replace("\n", "\r\n", StringComparison.Ordinal)),
            "cr" => Utf8(text.Replace('\n', '\r')),
            "gzip" => Gzip(Utf8(text)),
            "gzip of utf-16" => Gzip(As("utf-16", text)),
            "gzip in two members" => [.. Gzip(Utf8(text[..9])), .. Gzip(Utf8(text[9..]))],
            "zstd" => Zstd(Utf8(text)),
            "zstd in two frames" => [.. Zstd(Utf8(text[..9])), .. Zstd(Utf8(text[9..]))],
            "zip" => Workbook.Zip(("orders.csv", text)),
            _ => throw new ArgumentOutOfRangeException(nameof(form)),
        };

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Zstd(byte[] bytes)
    {
        using var zstd = new ZstdSharp.Compressor();
        return zstd.Wrap(bytes).ToArray();
    }

    /// <summary>A stream that cannot seek and gives little at a time.</summary>
    public static Stream Piped(byte[] bytes) => new Pipe(bytes);

    private sealed class Pipe(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1000));
    }
}
