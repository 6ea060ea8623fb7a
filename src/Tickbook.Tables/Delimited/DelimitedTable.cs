namespace Tickbook.Tables;

/// <summary>CSV, or text with another character between its cells.</summary>
internal sealed class DelimitedTable : Table
{
    private readonly ChunkReader chunks;
    private readonly string? broker;

    private DelimitedTable(SourceFile file, ChunkReader chunks, Chunk first, HeaderRow header)
        : base(file)
    {
        HeaderSearch.RequireWidth(file, header.Names.Length, header.Line);
        this.chunks = chunks;
        Header = header.Names;
        HeaderLine = header.Line;
        MissingHeaderHint = header.Doubt;
        Delimiter = (char)header.Delimiter;
        (broker, Traits) = Degiro.Recognise(Header);
        (first.Start, first.FirstLine) = header.Body;
        PutBack(first);
    }

    public override TableForm Form => TableForm.Delimited;

    public override IReadOnlyList<string> Header { get; }

    public override string Description =>
        broker
        ?? Delimiter switch
        {
            ';' => "CSV with semicolons",
            '\t' => "CSV with tabs",
            '|' => "CSV with bars",
            _ => "CSV",
        };

    public static IEnumerable<Table> Read(SourceFile file)
    {
        var chunks = new ChunkReader(file, file.Content, hasQuotes: true);
        var first = chunks.ReadFirst();
        var header = FindHeader(file, first);
        if (header is { Known: 0 } && HeaderlessBars.Recognise(first, header.Delimiter, file.Shape) is { } assumed)
        {
            file.Notes.Add(HeaderlessBars.Note);
            header = assumed;
        }

        return header is null ? file.Skip("is empty") : [new DelimitedTable(file, chunks, first, header)];
    }

    /// <summary>The header and with it the delimiter, or null if the chunk has no rows.</summary>
    public static HeaderRow? FindHeader(SourceFile file, Chunk chunk)
    {
        var width = Math.Min(MostCells(chunk.Rows), TableLimits.Columns) + 1;
        if (StatedDelimiter(chunk.Rows) is { } stated)
        {
            return HeaderSearch.Find(file, [RowsOf(chunk, stated, width, file.Shape).Where(row => row.Line > 1)]);
        }

        var delimiters = Lines.Delimiters.ToArray();
        return HeaderSearch.Find(file, Array.ConvertAll(delimiters, mark => RowsOf(chunk, mark, width, file.Shape)));
    }

    public override RowCursor NewCursor() => new DelimitedCursor(Header.Count, (byte)Delimiter);

    private protected override bool ReadChunk(Chunk chunk) => chunks.Read(chunk);

    // Excel takes a first line such as "sep=;" as the name of the delimiter.
    private static byte? StatedDelimiter(ReadOnlySpan<byte> text) =>
        text[..Lines.LineLength(text)].TrimStart(Lines.Quote) is { Length: > 4 } line
        && System.Text.Ascii.EqualsIgnoreCase(line[..4], "sep=")
            ? line[4]
            : null;

    // More cells than any of the first rows has, with any delimiter.
    private static int MostCells(ReadOnlySpan<byte> text)
    {
        var widest = 0;
        for (var lines = 0; lines <= 2 * TableLimits.RowsAboveHeader && !text.IsEmpty; lines++)
        {
            var line = text[..Lines.LineLength(text)];
            foreach (var delimiter in Lines.Delimiters)
            {
                widest = Math.Max(widest, line.Count(delimiter));
            }

            text = text[line.Length..].TrimStart("\r\n"u8);
        }

        // A quoted name may break the header over several lines.
        return (2 * widest) + 64;
    }

    private static IEnumerable<HeaderRow> RowsOf(Chunk chunk, byte delimiter, int width, TableShape shape)
    {
        var cursor = new DelimitedCursor(width, delimiter);
        for (cursor.Start(chunk); cursor.MoveNext();)
        {
            var names = cursor.Texts(cursor.Count);
            yield return new HeaderRow(names, shape.CountKnown(names), cursor.Line)
            {
                Delimiter = delimiter,
                Body = (cursor.Position, cursor.NextLine),
            };
        }
    }
}
