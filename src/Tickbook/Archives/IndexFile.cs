using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Tickbook;

/// <summary>
/// A <see cref="ScannedRows"/> on disk, with the folders' manifests. The file holds a contents block, which is read when it is
/// opened, and then each row's text and each scope's list of rows, which are read on demand. It is a cache: a file of another
/// version, or one that was cut short, is ignored.
/// </summary>
internal sealed class IndexFile : IRowIndex
{
    private const int Version = 1;
    private const int HeadLength = sizeof(int) + sizeof(int) + sizeof(long);

    // The file stays open, so that it can still be read after a later run has replaced it.
    private readonly SafeFileHandle file;
    private readonly long bodyStart;
    private readonly List<IndexedTable> tables = [];
    private readonly Dictionary<Scope, Extent> lists = [];
    private readonly Dictionary<int, IndexedRow> rowsByOffset = [];

    private IndexFile(SafeFileHandle file, long bodyStart)
    {
        this.file = file;
        this.bodyStart = bodyStart;
    }

    public IEnumerable<Scope> Scopes => lists.Keys;

    /// <summary>Null if there is no such file, or it was not written whole for this key.</summary>
    public static FactArchive? Open(string path, string key)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var file = File.OpenHandle(path, share: FileShare.Read | FileShare.Delete);
        try
        {
            if (Read(file, Path.GetDirectoryName(path)!, key) is { } archive)
            {
                return archive;
            }
        }
        catch (Exception exception) when (exception is IOException or FormatException or ArgumentException)
        {
            // The contents block is damaged, so the caller writes the file again.
        }

        file.Dispose();
        return null;
    }

    public static void Write(string path, string key, List<Amendment> amendments, ScannedRows rows)
    {
        using var contents = new BinaryWriter(new MemoryStream());
        using var body = new BinaryWriter(new MemoryStream());
        contents.Write(key);
        contents.Write(amendments.Count);
        amendments.ForEach(amendment => StoredManifest.Write(contents, amendment));
        contents.Write(rows.TableCount);
        foreach (var table in Enumerable.Range(0, rows.TableCount).Select(rows.Table))
        {
            contents.Write(table.Folder);
            contents.Write(table.FileName);
            contents.Write(table.Header);
        }

        WriteRows(rows, contents, body);
        using var output = new BinaryWriter(File.Create(path));
        output.Write(Version);
        output.Write((int)contents.BaseStream.Length);
        output.Write(HeadLength + contents.BaseStream.Length + body.BaseStream.Length);
        ((MemoryStream)contents.BaseStream).WriteTo(output.BaseStream);
        ((MemoryStream)body.BaseStream).WriteTo(output.BaseStream);
        ((FileStream)output.BaseStream).Flush(flushToDisk: true);
    }

    public IndexedTable Table(int number) => tables[number];

    public List<IndexedRow> RowsOf(Scope scope)
    {
        List<IndexedRow> rows = [];
        if (lists.TryGetValue(scope, out var list))
        {
            using var reader = ReaderOf(file, bodyStart + list.Offset, list.Length);
            while (reader.BaseStream.Position < list.Length)
            {
                rows.Add(ReadRow(reader.ReadInt32(), reader.ReadInt32()));
            }
        }

        return rows;
    }

    private static void WriteRows(ScannedRows rows, BinaryWriter contents, BinaryWriter body)
    {
        Dictionary<IndexedRow, Extent> written = [];
        contents.Write(rows.Scopes.Count());
        foreach (var scope in rows.Scopes)
        {
            var own = rows.RowsOf(scope);
            foreach (var row in own.Where(row => !written.ContainsKey(row)))
            {
                var start = (int)body.BaseStream.Position;
                body.Write(row.Table);
                body.Write(row.Line);
                body.Write(row.Text.ToString());
                written[row] = new Extent(start, (int)body.BaseStream.Position - start);
            }

            contents.Write((byte)scope.Kind);
            contents.Write(scope.Id);
            contents.Write((int)body.BaseStream.Position);
            contents.Write(own.Count * 2 * sizeof(int));
            foreach (var row in own)
            {
                body.Write(written[row].Offset);
                body.Write(written[row].Length);
            }
        }
    }

    private static FactArchive? Read(SafeFileHandle file, string directory, string key)
    {
        using var head = ReaderOf(file, 0, HeadLength);
        var version = head.ReadInt32();
        var length = head.ReadInt32();
        var fileLength = RandomAccess.GetLength(file);
        if (version != Version || head.ReadInt64() != fileLength || length <= 0 || length > fileLength)
        {
            return null;
        }

        using var contents = ReaderOf(file, HeadLength, length);
        if (contents.ReadString() != key)
        {
            return null;
        }

        List<Amendment> amendments = [];
        for (var left = contents.ReadInt32(); left > 0; left--)
        {
            amendments.Add(StoredManifest.Read(contents, directory));
        }

        var index = new IndexFile(file, HeadLength + length);
        for (var left = contents.ReadInt32(); left > 0; left--)
        {
            index.tables.Add(new IndexedTable(contents.ReadInt32(), contents.ReadString(), contents.ReadString()));
        }

        for (var left = contents.ReadInt32(); left > 0; left--)
        {
            var scope = new Scope((ScopeKind)contents.ReadByte(), contents.ReadString());
            index.lists[scope] = new Extent(contents.ReadInt32(), contents.ReadInt32());
        }

        return new FactArchive(amendments, index);
    }

    private static BinaryReader ReaderOf(SafeFileHandle file, long offset, int length)
    {
        var bytes = new byte[length];
        RandomAccess.Read(file, bytes, offset);
        return new BinaryReader(new MemoryStream(bytes), Encoding.UTF8);
    }

    private IndexedRow ReadRow(int offset, int length)
    {
        if (!rowsByOffset.TryGetValue(offset, out var row))
        {
            using var reader = ReaderOf(file, bodyStart + offset, length);
            rowsByOffset[offset] = row = new IndexedRow(reader.ReadInt32(), reader.ReadInt32(), reader.ReadString().AsMemory());
        }

        return row;
    }

    /// <summary>Some bytes of the file, counted from the end of the contents block.</summary>
    private sealed record Extent(int Offset, int Length);
}
