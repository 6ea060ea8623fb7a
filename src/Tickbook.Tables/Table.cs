namespace Tickbook.Tables;

/// <summary>The form in which a table was saved.</summary>
public enum TableForm
{
    /// <summary>CSV and other text with a character between cells.</summary>
    Delimited,

    /// <summary>A sheet of a workbook.</summary>
    Worksheet,

    /// <summary>JSON objects, one on each line or all in an array.</summary>
    JsonLines,

    /// <summary>The orders and trades among FIX messages.</summary>
    FixLog,

    /// <summary>A Parquet file.</summary>
    Parquet,

    /// <summary>Repeated XML elements.</summary>
    Xml,

    /// <summary>The trades of a broker's statement in delimited text that has other sections too.</summary>
    Statement,
}

/// <summary>A row as text, with a cell for each column of the header. If it has a fault, its cells may be misplaced.</summary>
public sealed record TableRow(long Line, IReadOnlyList<string> Cells, string? Fault);

/// <summary>
/// A table in any form, read once from top to bottom in flat memory: as <see cref="Rows"/> of text, or in chunks that
/// several threads work on. Whatever stops the reading is an <see cref="InputException"/>.
/// </summary>
public abstract class Table : IDisposable
{
    private readonly Queue<Chunk> readAhead = new();
    private TableInput? ownInput;

    private protected Table(SourceFile file)
    {
        File = file;
        Name = file.Name;
        IsOneOfSeveral = file.IsOneOfSeveral;
    }

    /// <summary>The file's name, with the archive that holds it, or with the sheet if several sheets are read.</summary>
    public string Name { get; private protected init; }

    /// <summary>Whether the input has other tables, so that this one need not be of the kind that the caller wants.</summary>
    public bool IsOneOfSeveral { get; private protected init; }

    /// <summary>The form in which the table was saved.</summary>
    public abstract TableForm Form { get; }

    /// <summary>The form in words that can follow "Read as".</summary>
    public abstract string Description { get; }

    /// <summary>The names of the columns as they are written. A name may be empty or stand twice.</summary>
    public abstract IReadOnlyList<string> Header { get; }

    /// <summary>The line on which the header stands.</summary>
    public long HeaderLine { get; private protected init; } = 1;

    /// <summary>
    /// A sentence for a caller that misses its columns, if the header may lie below the rows that were searched.
    /// </summary>
    public string? MissingHeaderHint { get; private protected init; }

    /// <summary>The character between cells if the chunks are delimited text, or else zero.</summary>
    public char Delimiter { get; private protected init; }

    /// <summary>The name of the sheet, if the table is one of a workbook's several sheets.</summary>
    public string? Sheet { get; private protected init; }

    /// <summary>What the layout of the file says about its rows.</summary>
    public TableTraits Traits { get; private protected init; } = TableTraits.None;

    /// <summary>What the file holds beside the rows. It is complete once the table has been read to its end.</summary>
    public IReadOnlyList<RowsPassedOver> PassedOver => File.PassedOver;

    /// <summary>Sentences about how the file was read. They are complete once the table has been read to its end.</summary>
    public IReadOnlyList<string> Notes => File.Notes;

    private protected SourceFile File { get; }

    /// <summary>Opens a file that holds one table. Of a workbook, this is the sheet whose header fits best.</summary>
    public static Table Open(string path, TableShape? shape = null) => OnlyTable(TableInput.Open(path, OneTable(shape)));

    /// <summary>Opens a stream that holds one table, and leaves the stream open.</summary>
    public static Table Open(Stream stream, string name, TableShape? shape = null) =>
        OnlyTable(TableInput.Open(stream, name, OneTable(shape)));

    /// <summary>What a column is called in the file: its header, or the field that a FIX log has it in.</summary>
    public virtual string SourceOf(int place) => Header[place];

    /// <summary>Adds a column for a key that later JSON objects may bring. Returns its place, or -1 in any other form.</summary>
    public virtual int Expect(string key) => -1;

    /// <summary>A cursor for this table's chunks. Each thread needs its own.</summary>
    public abstract RowCursor NewCursor();

    /// <summary>The rows below the header, without the empty ones.</summary>
    public IEnumerable<TableRow> Rows()
    {
        var chunk = new Chunk();
        var cursor = NewCursor();
        while (Read(chunk))
        {
            for (cursor.Start(chunk); cursor.MoveNext();)
            {
                yield return new TableRow(cursor.Line, cursor.Texts(cursor.Width), cursor.Fault);
            }
        }
    }

    /// <summary>The first chunks, up to the limit of looking ahead. <see cref="Read"/> will give them again.</summary>
    public IEnumerable<Chunk> LookAhead()
    {
        foreach (var kept in readAhead.ToArray())
        {
            yield return kept;
        }

        var chunk = new Chunk();
        while (readAhead.Sum(kept => kept.Size) < TableLimits.LookAheadBytes && ReadFromFile(chunk))
        {
            var kept = new Chunk();
            kept.CopyFrom(chunk);
            readAhead.Enqueue(kept);
            yield return kept;
        }
    }

    /// <summary>Fills the chunk with the next rows. Returns false at the end.</summary>
    public bool Read(Chunk chunk)
    {
        if (readAhead.TryDequeue(out var kept))
        {
            chunk.CopyFrom(kept);
            return true;
        }

        return ReadFromFile(chunk);
    }

    /// <summary>Closes the file of a table that was opened by itself. A <see cref="TableInput"/> closes its own.</summary>
    public void Dispose()
    {
        ownInput?.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected abstract bool ReadChunk(Chunk chunk);

    /// <summary>Makes a chunk that was read to find the header the first that <see cref="Read"/> gives.</summary>
    private protected void PutBack(Chunk chunk) => readAhead.Enqueue(chunk);

    private static TableShape OneTable(TableShape? shape) => (shape ?? TableShape.Any) with { WantsOneTable = true };

    private static Table OnlyTable(TableInput input)
    {
        try
        {
            var table = input.Next()!;
            table.ownInput = input;
            return table;
        }
        catch (InputException)
        {
            input.Dispose();
            throw;
        }
    }

    private bool ReadFromFile(Chunk chunk)
    {
        try
        {
            return ReadChunk(chunk);
        }
        catch (Exception fault) when (InputFile.IsDamage(fault))
        {
            throw InputFile.Unreadable(Name, fault);
        }
    }
}
