using System.Runtime.CompilerServices;

namespace Tickbook.Tables;

/// <summary>Steps through the rows of a block without allocating, and skips the empty ones. One for each thread.</summary>
internal abstract class RowCursor(int width)
{
    /// <summary>The number of columns. A row that has fewer cells is filled with empty ones.</summary>
    public int Width { get; } = width;

    /// <summary>The line on which the row starts.</summary>
    public long Line { get; protected set; }

    /// <summary>How many cells the row itself has.</summary>
    public int Count { get; protected set; }

    /// <summary>Why the row's cells cannot be trusted, or null.</summary>
    public string? Fault { get; protected set; }

    /// <summary>The bytes that hold the row's cells, with <see cref="Chunk.Slack"/> after them.</summary>
    public byte[] Bytes { get; protected set; } = [];

    /// <summary>Cell n lies between entries n and n + 1, both excluded.</summary>
    public int[] Bounds { get; } = new int[width + 1 + (2 * Window.Size)];

    /// <summary>The first byte of the block that has not been read.</summary>
    public int Position { get; protected set; }

    public long NextLine { get; protected set; }

    protected int End { get; private set; }

    protected Chunk Chunk { get; private set; } = new();

    /// <summary>A cell, without quotes and padding.</summary>
    public ReadOnlySpan<byte> this[int column] => CellText.Trim(Padded(column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Padded(int column) => Bytes.AsSpan(Bounds[column] + 1, Bounds[column + 1] - Bounds[column] - 1);

    public string Text(int column) => CellText.Decode(this[column]);

    public string[] Texts(int count)
    {
        var texts = new string[Math.Min(count, Width)];
        for (var column = 0; column < texts.Length; column++)
        {
            texts[column] = Text(column);
        }

        return texts;
    }

    /// <summary>Whether the file marks the cell as a number, in which a point is always the decimal mark.</summary>
    public virtual bool IsNumber(int column) => false;

    public virtual void Start(Chunk block) => (Chunk, Position, NextLine, End) = (block, block.Start, block.FirstLine, block.End);

    /// <summary>Goes on from the start of another row, up to <paramref name="end"/> or the end of the block.</summary>
    public void Seek(int position, long line, int end = -1) =>
        (Position, NextLine, End) = (position, line, end < 0 ? Chunk.End : end);

    public abstract bool MoveNext();

    protected bool IsEmpty()
    {
        for (var column = 0; column < Math.Min(Count, Width); column++)
        {
            if (!this[column].IsEmpty)
            {
                return false;
            }
        }

        return true;
    }

    protected ReadOnlySpan<byte> TakeLine()
    {
        var text = Chunk.Bytes.AsSpan(Position..End);
        var length = Lines.LineLength(text);
        Position += length + Lines.EndLength(text[length..]);
        Line = NextLine++;
        return text[..length];
    }
}
