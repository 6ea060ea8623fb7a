namespace Tickbook.Tables;

/// <summary>Files that are not read, but are told by name so that the user knows what to do.</summary>
internal static class ForeignFile
{
    private const string Save = "save it as CSV, .xlsx, Parquet or JSON";
    private const string Unpack = "unpack it first, or pack it with gzip, zstd or zip";

    public static bool Recognises(SourceFile file) => Cause(file.Head) is not null;

    public static IEnumerable<Table> Skip(SourceFile file) => file.Skip(Cause(file.Head)!);

    private static string? Cause(ReadOnlySpan<byte> head) =>
        head switch
        {
            _ when head.StartsWith("%PDF-"u8) => $"is a PDF: {Save}",
            _ when head.StartsWith("SQLite format"u8) => $"is an SQLite database: {Save}",
            _ when head.StartsWith("ARROW1"u8) => $"is an Arrow or Feather file: {Save}",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => "is not text, but a picture",
            [0xFD, (byte)'7', (byte)'z', ..] => $"is packed with xz: {Unpack}",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => $"is packed with 7-Zip: {Unpack}",
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => $"is packed with RAR: {Unpack}",
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', ..] => $"is packed with bzip2: {Unpack}",
            _ when Utf8Text.WideEncoding(head) is null && LooksBinary(head[..Lines.LineLength(head)]) => $"is not text: {Save}",
            _ => null,
        };

    // Fixed-width exports pad a line with NULs, and FIX logs have the byte 1 between fields.
    private static bool LooksBinary(ReadOnlySpan<byte> firstLine) =>
        firstLine.TrimEnd((byte)0).Contains((byte)0) || firstLine.ContainsAnyInRange((byte)2, (byte)8);
}
