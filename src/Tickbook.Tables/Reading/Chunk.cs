namespace Tickbook.Tables;

/// <summary>Whole rows of a table, as bytes. Blocks can be read side by side, each on its own thread.</summary>
internal sealed class Chunk
{
    /// <summary>Spare bytes after the rows, so that a vector can be loaded at any place in them.</summary>
    public const int Slack = 128;

    public byte[] Bytes { get; private set; } = new byte[Slack];

    public int Start { get; set; }

    public int End { get; set; }

    /// <summary>The number of the line that begins at <see cref="Start"/>.</summary>
    public long FirstLine { get; set; } = 1;

    /// <summary>No rows follow.</summary>
    public bool IsLast { get; set; }

    public ReadOnlySpan<byte> Rows => Bytes.AsSpan(Start, End - Start);

    public void Reserve(int capacity)
    {
        if (Bytes.Length < capacity + Slack)
        {
            var larger = new byte[capacity + Slack];
            Bytes.CopyTo(larger, 0);
            Bytes = larger;
        }
    }

    public void CopyFrom(Chunk other)
    {
        Fill(other.Rows, other.FirstLine);
        IsLast = other.IsLast;
    }

    public void Fill(ReadOnlySpan<byte> rows, long firstLine)
    {
        Reserve(rows.Length);
        rows.CopyTo(Bytes);
        (Start, End, FirstLine) = (0, rows.Length, firstLine);
    }
}
