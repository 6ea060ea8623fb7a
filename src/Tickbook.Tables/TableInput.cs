namespace Tickbook.Tables;

/// <summary>
/// A file, folder or stream that a user named, with the tables in it. Its form is told by content, not by name.
/// </summary>
public sealed class TableInput : IDisposable
{
    private const int MostReasonsCited = 3;

    private readonly string name;
    private readonly List<string> skipped = [];
    private readonly IEnumerator<Table> tables;
    private bool hasTable;

    private TableInput(string name, TableShape shape, Func<SourceFile, IEnumerable<Table>> read)
    {
        this.name = name;
        tables = read(new SourceFile(name, shape, skipped)).GetEnumerator();
    }

    /// <summary>A sentence for each file or sheet so far that is no table, or is not of the shape that was asked for.</summary>
    public IReadOnlyList<string> Skipped => skipped;

    /// <summary>Opens a file, or a folder with all the files in it and below it.</summary>
    public static TableInput Open(string path, TableShape shape) => new(path, shape, file => Folder.ReadPath(file));

    /// <summary>Opens a stream, which need not be able to seek and is left open.</summary>
    public static TableInput Open(Stream stream, string name, TableShape shape) =>
        new(name, shape, file => Formats.Read(file, stream));

    /// <summary>The tables in turn. Each can be read until the next is asked for.</summary>
    /// <exception cref="InputException">A file is damaged or passes a limit, or there is no table at all.</exception>
    public IEnumerable<Table> Tables()
    {
        while (Next() is { } table)
        {
            yield return table;
        }
    }

    /// <summary>Closes the files that are open.</summary>
    public void Dispose() => tables.Dispose();

    internal Table? Next()
    {
        if (tables.MoveNext())
        {
            hasTable = true;
            return tables.Current;
        }

        var reasons = string.Join(' ', skipped.Take(MostReasonsCited));
        return hasTable ? null : throw new InputException(name, null, $"holds no table. {reasons}".TrimEnd());
    }
}
