namespace Tickbook.Tables;

internal enum TableForm
{
    Delimited,
    Worksheet,
    JsonLines,
    FixLog,
}

/// <summary>A row as text, with a cell for each column of the header. If it has a fault, its cells may be misplaced.</summary>
internal sealed record TableRow(long Line, IReadOnlyList<string> Cells, string? Fault);

/// <summary>
/// A table in any ordinary form, read once from top to bottom in flat memory: as <see cref="Rows"/> of text, or in blocks
/// of bytes that several threads share. Whatever stops the reading is an <see cref="InputException"/>.
/// </summary>
internal sealed class Table : IDisposable
{
    private const int UsualBlockBytes = 256 * 1024;

    private readonly TableSource source;
    private readonly TableShape shape;
    private readonly ChunkReader blocks;
    private readonly Queue<Chunk> ahead = new();
    private readonly List<string> header;

    private Table(TableSource source, Stream stream, string name, TableShape shape, int blockBytes)
    {
        (this.source, this.shape, Name) = (source, shape, name);
        var text = source.Open(stream);
        Form = source.Worksheet is null ? FormOf(text.Head) : TableForm.Worksheet;
        blocks = new ChunkReader(text, name, hasQuotes: Form == TableForm.Delimited, blockBytes);
        var first = new Chunk();
        while (blocks.Read(first) && CellText.Trim(first.Rows).IsEmpty) { }

        ahead.Enqueue(first);
        header = ReadHeader(first);
        if (header.Count > TableLimits.Columns)
        {
            throw new InputException(name, HeaderLine, $"the header has more columns than the limit of {TableLimits.Columns}");
        }
    }

    public string Name { get; }

    public TableForm Form { get; }

    /// <summary>The character between cells, or zero if the form has none.</summary>
    public char Delimiter { get; private set; }

    public IReadOnlyList<string> Header => header;

    public long HeaderLine { get; private set; } = 1;

    /// <summary>Which sheet was taken, if there was a choice.</summary>
    public string? ChosenSheet => source.Worksheet is { SheetCount: > 1 } sheet ? sheet.SheetName : null;

    public static Table Open(string path, TableShape? shape = null)
    {
        var file = InputFile.Open(path);
        return Open(file, path, shape ?? TableShape.Any, UsualBlockBytes, ownsStream: true);
    }

    /// <summary>The stream is left open.</summary>
    public static Table Open(Stream stream, string name, TableShape? shape = null, int blockBytes = UsualBlockBytes) =>
        Open(stream, name, shape ?? TableShape.Any, blockBytes, ownsStream: false);

    /// <summary>The rows below the header, without the empty ones.</summary>
    public IEnumerable<TableRow> Rows()
    {
        var (block, cursor) = (new Chunk(), NewCursor());
        while (Read(block))
        {
            for (cursor.Start(block); cursor.MoveNext();)
            {
                yield return new TableRow(cursor.Line, cursor.Texts(cursor.Width), cursor.Fault);
            }
        }
    }

    /// <summary>Adds a column for a key that later lines of JSON may bring. Returns its place, or -1 in any other form.</summary>
    public int Expect(string key)
    {
        if (Form != TableForm.JsonLines || header.Contains(key))
        {
            return -1;
        }

        header.Add(key);
        return header.Count - 1;
    }

    public RowCursor NewCursor() =>
        Form switch
        {
            TableForm.Delimited => new DelimitedCursor(header.Count, (byte)Delimiter),
            TableForm.FixLog => new FixCursor(shape.Fix),
            _ => new JsonCursor(header, shape.IsColumn),
        };

    /// <summary>The first blocks, as far as the limit of looking ahead. They are kept, and will still be read.</summary>
    public IEnumerable<Chunk> LookAhead()
    {
        foreach (var kept in ahead.ToArray())
        {
            yield return kept;
        }

        var block = new Chunk();
        for (var bytes = ahead.Sum(kept => kept.End); bytes < TableLimits.LookAheadBytes && ReadOn(block); bytes += block.End)
        {
            var kept = new Chunk();
            kept.CopyFrom(block);
            ahead.Enqueue(kept);
            yield return kept;
        }
    }

    /// <summary>Fills the block with the next rows. False at the end.</summary>
    public bool Read(Chunk block)
    {
        if (ahead.TryDequeue(out var kept))
        {
            block.CopyFrom(kept);
            return true;
        }

        return ReadOn(block);
    }

    public void Dispose() => source.Dispose();

    private static Table Open(Stream stream, string name, TableShape shape, int blockBytes, bool ownsStream)
    {
        var source = new TableSource(name, shape);
        try
        {
            return new Table(source, ownsStream ? source.Own(stream) : stream, name, shape, blockBytes);
        }
        catch (Exception fault)
        {
            source.Dispose();
            if (InputFile.IsDamage(fault))
            {
                throw InputFile.Unreadable(name, fault);
            }

            throw;
        }
    }

    private bool ReadOn(Chunk block)
    {
        try
        {
            return blocks.Read(block);
        }
        catch (Exception fault) when (InputFile.IsDamage(fault))
        {
            throw InputFile.Unreadable(Name, fault);
        }
    }

    private TableForm FormOf(ReadOnlySpan<byte> head)
    {
        var text = CellText.Trim(head);
        while (JsonCursor.IsRemark(text))
        {
            text = CellText.Trim(text[Lines.LineLength(text)..]);
        }

        var inner = text is [(byte)'[', .. var rest] ? CellText.Trim(rest) : text;
        if (inner is [(byte)'{', ..])
        {
            var isLines = text[0] == '{' || CellText.Trim(text[..Lines.LineLength(text)]).Length == 1;
            return isLines && CellText.Trim(inner[..Lines.LineLength(inner)]).Length > 1
                ? TableForm.JsonLines
                : throw new InputException(
                    Name,
                    null,
                    "is a JSON document, not JSON Lines: write one object a line, as jq -c '.[]' does"
                );
        }

        if (shape.Fix == FixMessages.None || FixCursor.IndexOfMessage(head) is not (>= 0 and var message))
        {
            return TableForm.Delimited;
        }

        // A table may have a column of FIX messages.
        var above = new Chunk();
        above.Fill(head[..(head[..message].LastIndexOfAny(Lines.Lf, Lines.Cr) + 1)], 1);
        return HeaderSearch.InText(above, shape) is { Known: > 1 } ? TableForm.Delimited : TableForm.FixLog;
    }

    private List<string> ReadHeader(Chunk first)
    {
        if (Form is TableForm.FixLog or TableForm.JsonLines)
        {
            return Form == TableForm.FixLog ? [.. FixOrder.Header.Select(field => field.Column)] : JsonCursor.KeysOf(first);
        }

        var row = (Form == TableForm.Worksheet ? HeaderSearch.InWorksheet(first, shape) : HeaderSearch.InText(first, shape))
            ?? throw new InputException(Name, null, "is empty");
        (first.Start, first.FirstLine) = row.Body;
        (Delimiter, HeaderLine) = ((char)row.Delimiter, row.Line);
        return [.. row.Names];
    }
}
