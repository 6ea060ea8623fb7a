using System.Runtime.CompilerServices;

namespace Tickbook.Tables;

/// <summary>Steps through the rows of a chunk without allocating, and skips the empty ones. Each thread needs its own.</summary>
public abstract class RowCursor
{
    private protected RowCursor(int width)
    {
        Width = width;
        Bounds = new int[width + 1 + (2 * Window.Size)];
    }

    /// <summary>The number of columns. A row that has fewer cells is filled with empty ones.</summary>
    public int Width { get; }

    /// <summary>The line on which the row starts.</summary>
    public long Line { get; private protected set; }

    /// <summary>How many cells the row itself has.</summary>
    public int Count { get; private protected set; }

    /// <summary>Why the row's cells cannot be trusted, or null.</summary>
    public string? Fault { get; private protected set; }

    /// <summary>The bytes that hold the row's cells, with <see cref="Chunk.Slack"/> after them.</summary>
    public byte[] Bytes { get; private protected set; } = [];

    /// <summary>Cell n lies between entries n and n + 1, both excluded.</summary>
    public int[] Bounds { get; }

    /// <summary>In a chunk of text, the first byte that has not been read.</summary>
    public int Position { get; private protected set; }

    /// <summary>In a chunk of text, the line that starts at <see cref="Position"/>.</summary>
    public long NextLine { get; private protected set; }

    private protected int End => Chunk.End;

    private protected Chunk Chunk { get; private set; } = new();

    /// <summary>A cell in UTF-8, without quotes and padding. It is valid until the cursor moves.</summary>
    public ReadOnlySpan<byte> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CellText.Trim(Bytes.AsSpan(Bounds[column] + 1, Bounds[column + 1] - Bounds[column] - 1));
    }

    /// <summary>A cell as text.</summary>
    public string Text(int column) => CellText.Decode(this[column]);

    /// <summary>Whether the file marks the cell as a number, in which a point is always the decimal mark.</summary>
    public virtual bool IsNumber(int column) => false;

    /// <summary>Puts the cursor before the first row of a chunk.</summary>
    public virtual void Start(Chunk chunk)
    {
        Chunk = chunk;
        Seek(chunk.Start, chunk.FirstLine);
    }

    /// <summary>In a chunk of text, goes on from the start of another row.</summary>
    public void Seek(int position, long line)
    {
        Position = position;
        NextLine = line;
    }

    /// <summary>Moves to the next row. Returns false at the end of the chunk.</summary>
    public abstract bool MoveNext();

    internal string[] Texts(int count)
    {
        var texts = new string[Math.Min(count, Width)];
        for (var column = 0; column < texts.Length; column++)
        {
            texts[column] = Text(column);
        }

        return texts;
    }
}
