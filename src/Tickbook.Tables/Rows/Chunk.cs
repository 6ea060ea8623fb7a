namespace Tickbook.Tables;

/// <summary>
/// Whole rows of a table, which one thread can work on while others work on other chunks. For delimited text, Parquet
/// and JSON it holds lines of text. For the other forms it holds cells that are already split.
/// </summary>
public sealed class Chunk
{
    /// <summary>Spare bytes after the rows, so that a vector can be loaded at any place in them.</summary>
    public const int Slack = 128;

    /// <summary>The rows in UTF-8, from <see cref="Start"/> to <see cref="End"/>.</summary>
    public byte[] Bytes { get; private set; } = new byte[Slack];

    /// <summary>Where the first row starts.</summary>
    public int Start { get; set; }

    /// <summary>The first byte after the rows.</summary>
    public int End { get; set; }

    /// <summary>The number of the line that begins at <see cref="Start"/>.</summary>
    public long FirstLine { get; set; } = 1;

    /// <summary>No rows follow.</summary>
    public bool IsLast { get; set; }

    /// <summary>The bytes from <see cref="Start"/> to <see cref="End"/>.</summary>
    public ReadOnlySpan<byte> Rows => Bytes.AsSpan(Start, End - Start);

    /// <summary>Where the cells lie, if they are already split.</summary>
    internal SplitRows Split { get; } = new();

    /// <summary>About how much memory the chunk takes.</summary>
    internal int Size => End + Split.Size;

    /// <summary>Replaces the content with lines of text.</summary>
    public void Fill(ReadOnlySpan<byte> rows, long firstLine)
    {
        Reserve(rows.Length);
        rows.CopyTo(Bytes);
        (Start, End) = (0, rows.Length);
        FirstLine = firstLine;
    }

    internal void Reserve(int capacity)
    {
        if (Bytes.Length < capacity + Slack)
        {
            var larger = new byte[capacity + Slack];
            Bytes.CopyTo(larger, 0);
            Bytes = larger;
        }
    }

    internal void CopyFrom(Chunk other)
    {
        Fill(other.Rows, other.FirstLine);
        Split.CopyFrom(other.Split);
        IsLast = other.IsLast;
    }
}
