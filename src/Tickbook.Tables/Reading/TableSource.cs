using System.IO.Compression;
using System.Text;

namespace Tickbook.Tables;

/// <summary>Unpacks and decodes a file, by its content and not its name, down to lines of UTF-8 or Windows-1252.</summary>
internal sealed class TableSource(string name, TableShape shape) : IDisposable
{
    private const int MostWrappers = 3;

    private readonly Stack<IDisposable> owned = new();

    // Without this, a gzip file that was cut off simply seems to end early.
    static TableSource() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    /// <summary>Set if the lines are a worksheet's rows, each a JSON array.</summary>
    public WorksheetStream? Worksheet { get; private set; }

    public PeekedStream Open(Stream stream)
    {
        for (var depth = 0; depth <= MostWrappers; depth++)
        {
            var start = stream.CanSeek ? stream.Position : -1;
            var peeked = new PeekedStream(stream);
            switch (peeked.Head)
            {
                case [0x1F, 0x8B, ..]:
                    stream = Unzipped(peeked);
                    break;
                case [(byte)'P', (byte)'K', 3, 4, ..]:
                    stream = FromArchive(Rewound(stream, start, peeked));
                    break;
                case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                    stream = FromOldWorkbook(Rewound(stream, start, peeked));
                    break;
                default:
                    return Decoded(peeked);
            }
        }

        throw new InputException(name, null, "is packed too many times over: unpack it first");
    }

    public T Own<T>(T resource)
        where T : IDisposable
    {
        owned.Push(resource);
        return resource;
    }

    public void Dispose()
    {
        while (owned.TryPop(out var resource))
        {
            resource.Dispose();
        }
    }

    public static Encoding? WideEncoding(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static string? ForeignKind(ReadOnlySpan<byte> head) =>
        head switch
        {
            _ when head.StartsWith("PAR1"u8) => "a Parquet file",
            _ when head.StartsWith("%PDF-"u8) => "a PDF",
            _ when head.StartsWith("SQLite format"u8) => "an SQLite database",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "packed with zstd",
            [0xFD, (byte)'7', (byte)'z', ..] => "packed with xz",
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', ..] => "packed with bzip2",
            _ when head.IndexOfAny((byte)'\n', (byte)'\r') is var end && LooksBinary(end < 0 ? head : head[..end]) => "not text",
            _ => null,
        };

    private static bool LooksBinary(ReadOnlySpan<byte> firstLine) =>
        firstLine.TrimEnd((byte)0).Contains((byte)0) || firstLine.ContainsAnyInRange((byte)2, (byte)8);

    private GZipStream Unzipped(Stream packed) => Own(new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true));

    private PeekedStream Decoded(PeekedStream text)
    {
        if (WideEncoding(text.Head) is { } encoding)
        {
            text = new PeekedStream(Own(Encoding.CreateTranscodingStream(text, encoding, Encoding.UTF8)));
        }

        if (text.Head.StartsWith(Encoding.UTF8.Preamble))
        {
            text.Skip(Encoding.UTF8.Preamble.Length);
        }

        return ForeignKind(text.Head) is { } kind
            ? throw new InputException(name, null, $"is {kind}: save it as CSV, .xlsx or JSON Lines, plain or with gzip")
            : text;
    }

    private Stream FromArchive(Stream packed)
    {
        var archive = Own(new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true));
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            WorkbookLimits.Enforce(archive, name);
            if (WorkbookErrors.AnyIn(archive))
            {
                WorkbookErrors.CopyAsText(archive, packed = TemporaryFile());
            }

            packed.Position = 0;
            return Worksheet = Own(new WorksheetStream(packed, name, shape));
        }

        var files = archive.Entries.Where(entry => entry.Length > 0 && !entry.Name.StartsWith('.')).ToList();
        return files is [var only]
            ? Own(only.Open())
            : throw new InputException(
                name,
                null,
                $"is a zip archive of {files.Count} files, not an .xlsx workbook or one table"
            );
    }

    private Stream FromOldWorkbook(Stream workbook) =>
        workbook.Length <= TableLimits.WorkbookTextBytes
            ? Worksheet = Own(new WorksheetStream(workbook, name, shape))
            : throw WorkbookLimits.Exceeded(name, "its size", TableLimits.WorkbookTextBytes);

    // Deleted while it is open, so that not even Ctrl-C leaves a user's data behind.
    private FileStream TemporaryFile()
    {
        var file = Own(new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete));
        File.Delete(file.Name);
        return file;
    }

    // An archive is read from its end, so one that comes through a pipe goes to a temporary file first.
    private Stream Rewound(Stream original, long start, PeekedStream peeked)
    {
        if (start == 0)
        {
            original.Position = 0;
            return original;
        }

        var copy = TemporaryFile();
        var buffer = new byte[TableLimits.MiB];
        while (peeked.Read(buffer) is > 0 and var count)
        {
            copy.Write(buffer, 0, count);
            if (copy.Position > TableLimits.WorkbookBytes)
            {
                throw WorkbookLimits.Exceeded(name, "its size", TableLimits.WorkbookBytes);
            }
        }

        copy.Position = 0;
        return copy;
    }
}
