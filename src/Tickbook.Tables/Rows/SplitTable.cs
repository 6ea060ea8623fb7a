using System.Runtime.InteropServices;

namespace Tickbook.Tables;

/// <summary>A table whose file can only be taken apart from its start, so that its chunks hold cells and not raw text.</summary>
internal abstract class SplitTable(SourceFile file) : Table(file)
{
    private RowBuilder? row;
    private bool ended;

    public override RowCursor NewCursor() => new SplitCursor(Header.Count);

    /// <summary>Puts the next row into the builder, which is empty. Returns false at the end.</summary>
    protected abstract bool ReadRow(RowBuilder row);

    private protected override bool ReadChunk(Chunk chunk)
    {
        var width = Header.Count;
        row ??= new RowBuilder(width);
        chunk.Fill([], 1);
        chunk.Split.Clear();
        while (!ended && chunk.Size < File.Shape.ChunkBytes && chunk.Split.Rows.Count < TableLimits.RowsInChunk)
        {
            row.Clear();
            ended = !ReadRow(row);
            if (!ended && !row.IsEmpty)
            {
                chunk.Split.Add(row, width, chunk);
            }
        }

        chunk.IsLast = ended;
        return chunk.Split.Rows.Count > 0;
    }

    private sealed class SplitCursor(int width) : RowCursor(width)
    {
        private int row;

        public override bool IsNumber(int column) => Chunk.Split.AreNumbers[(row * Width) + column];

        public override void Start(Chunk chunk)
        {
            base.Start(chunk);
            Bytes = chunk.Bytes;
            Count = Width;
            row = -1;
        }

        public override bool MoveNext()
        {
            var split = Chunk.Split;
            if (++row >= split.Rows.Count)
            {
                return false;
            }

            (Line, Fault) = split.Rows[row];
            CollectionsMarshal.AsSpan(split.Bounds).Slice(row * (Width + 1), Width + 1).CopyTo(Bounds);
            return true;
        }
    }
}
