using System.Runtime.CompilerServices;

namespace Tickbook.Files;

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

    /// <summary>The bytes that hold the row's cells, with <see cref="Block.Slack"/> after them.</summary>
    public byte[] Bytes { get; protected set; } = [];

    /// <summary>Cell n lies between entries n and n + 1, both excluded.</summary>
    public int[] Bounds { get; } = new int[width + 1 + (2 * Window.Size)];

    /// <summary>The first byte of the block that has not been read.</summary>
    public int Position { get; protected set; }

    public long NextLine { get; protected set; }

    protected Block Block { get; private set; } = new();

    /// <summary>A cell, without quotes and padding.</summary>
    public ReadOnlySpan<byte> this[int column] => CellText.Trim(Padded(column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Padded(int column) => Bytes.AsSpan(Bounds[column] + 1, Bounds[column + 1] - Bounds[column] - 1);

    public string Text(int column) => CellText.Decode(this[column]);

    public string[] Texts(int count) => [.. Enumerable.Range(0, Math.Min(count, Width)).Select(Text)];

    /// <summary>Whether the file marks the cell as a number, in which a point is always the decimal mark.</summary>
    public virtual bool IsNumber(int column) => false;

    public virtual void Start(Block block) => (Block, Position, NextLine) = (block, block.Start, block.FirstLine);

    /// <summary>Goes on from the start of another row of the block.</summary>
    public void Seek(int position, long line) => (Position, NextLine) = (position, line);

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
        var text = Block.Bytes.AsSpan(Position..Block.End);
        var length = Lines.LineLength(text);
        Position += length + Lines.EndLength(text[length..]);
        Line = NextLine++;
        return text[..length];
    }
}
