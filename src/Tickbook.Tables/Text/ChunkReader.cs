namespace Tickbook.Tables;

/// <summary>Cuts text into chunks at the ends of rows, and counts its lines. Only one thread can do this at a time.</summary>
/// <param name="file">The file, for its name and the size of a chunk.</param>
/// <param name="text">The text in UTF-8.</param>
/// <param name="hasQuotes">Whether a quoted cell may continue a row on the next line.</param>
internal sealed class ChunkReader(SourceFile file, Stream text, bool hasQuotes)
{
    private readonly int chunkBytes =
        file.Content.IsSmall ? Math.Min(2 * PeekedStream.SmallFileBytes, file.Shape.ChunkBytes) : file.Shape.ChunkBytes;

    private readonly Chunk rest = new();
    private bool ended;

    /// <summary>The first chunk that has more than blank lines, or an empty one.</summary>
    public Chunk ReadFirst()
    {
        var first = new Chunk();
        while (Read(first) && CellText.Trim(first.Rows).IsEmpty) { }

        return first;
    }

    public bool Read(Chunk chunk)
    {
        chunk.Fill(rest.Rows, rest.FirstLine);
        for (var size = Math.Max(chunkBytes, chunk.End); ; size = Math.Min(2 * size, TableLimits.LineBytes + chunkBytes + 2))
        {
            TopUp(chunk, size);
            var (length, lines) = WholeRows(chunk);
            if (length > 0 ? Lines.LineLength(chunk.Rows) > TableLimits.LineBytes : chunk.End > TableLimits.LineBytes + 1)
            {
                throw file.Fault($"the line is longer than {TableLimits.InMiB(TableLimits.LineBytes)}", chunk.FirstLine);
            }

            if (length > 0 || ended)
            {
                rest.Fill(chunk.Rows[length..], chunk.FirstLine + lines);
                chunk.IsLast = ended && length == chunk.End;
                chunk.End = length;
                return length > 0;
            }
        }
    }

    private void TopUp(Chunk chunk, int size)
    {
        chunk.Reserve(size);
        if (!ended && chunk.End < size)
        {
            chunk.End += text.ReadAtLeast(chunk.Bytes.AsSpan(chunk.End..size), size - chunk.End, throwOnEndOfStream: false);
            ended = chunk.End < size;
        }
    }

    private (int Length, int Lines) WholeRows(Chunk chunk)
    {
        // A CR at the very end may be followed by an LF that has not been read yet.
        var end = !ended && chunk.Rows is [.., Lines.Cr] ? chunk.End - 1 : chunk.End;
        var (length, lines) = (0, 0);
        while (true)
        {
            (length, var skipped) = PlainLines.Skip(chunk.Bytes, length..end, hasQuotes, TableLimits.RowsInChunk - lines);
            lines += skipped;
            var text = chunk.Bytes.AsSpan(length..end);
            if (text.IsEmpty || lines >= TableLimits.RowsInChunk)
            {
                return (length, lines);
            }

            var row = hasQuotes ? Lines.RowLength(text, ended) : Lines.LineLength(text);
            if (row < 0 || (row == text.Length && !ended))
            {
                return (length, lines);
            }

            lines += Lines.CountEnds(text[..row]) + 1;
            length += row + Lines.EndLength(text[row..]);
        }
    }
}
