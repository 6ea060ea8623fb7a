using System.Runtime.InteropServices;

namespace Tickbook.Tables;

/// <summary>Where the cells of a chunk lie, for the forms whose reader splits the rows itself.</summary>
internal sealed class SplitRows
{
    public List<(long Line, string? Fault)> Rows { get; } = [];

    /// <summary>Each row has an entry for each cell and one more. A cell lies between two entries, both excluded.</summary>
    public List<int> Bounds { get; } = [];

    /// <summary>For each cell, whether the file marks it as a number.</summary>
    public List<bool> AreNumbers { get; } = [];

    public int Size => Bounds.Count * (sizeof(int) + sizeof(bool));

    public void Clear()
    {
        Rows.Clear();
        Bounds.Clear();
        AreNumbers.Clear();
    }

    public void CopyFrom(SplitRows other)
    {
        Clear();
        Rows.AddRange(other.Rows);
        Bounds.AddRange(other.Bounds);
        AreNumbers.AddRange(other.AreNumbers);
    }

    /// <summary>Appends a row's first cells to the chunk that these rows belong to.</summary>
    public void Add(RowBuilder row, int width, Chunk chunk)
    {
        if (chunk.Bytes.Length < chunk.End + row.Length + width + Chunk.Slack)
        {
            chunk.Reserve(2 * (chunk.End + row.Length + width));
        }

        CollectionsMarshal.SetCount(Bounds, Bounds.Count + width + 1);
        chunk.End = row.LayOut(chunk.Bytes, chunk.End, CollectionsMarshal.AsSpan(Bounds)[^(width + 1)..]);
        AreNumbers.AddRange(row.AreNumbers[..width]);
        Rows.Add((row.Line, row.Fault));
    }
}
