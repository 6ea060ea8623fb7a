using System.Text;

namespace Tickbook.Tables;

/// <summary>Gathers the cells of a row, which may arrive escaped or out of order, and lays them out for a cursor.</summary>
internal sealed class RowBuilder(int width)
{
    private readonly (int Start, int Length)[] cells = new (int, int)[width];
    private readonly bool[] areNumbers = new bool[width];
    private byte[] gathered = new byte[1024];
    private byte[] laidOut = [];

    public int Width => width;

    public long Line { get; set; }

    /// <summary>Why the row's cells cannot be trusted, or null.</summary>
    public string? Fault { get; set; }

    /// <summary>The number of columns up to the last one that was set.</summary>
    public int Count { get; private set; }

    /// <summary>The bytes of all the cells.</summary>
    public int Length { get; private set; }

    public ReadOnlySpan<bool> AreNumbers => areNumbers;

    /// <summary>Whether the row has neither text nor a fault.</summary>
    public bool IsEmpty => Fault is null && CellText.Trim(gathered.AsSpan(0, Length)).IsEmpty;

    public ReadOnlySpan<byte> this[int column] => gathered.AsSpan(cells[column].Start, cells[column].Length);

    public void Clear()
    {
        cells.AsSpan(0, Count).Clear();
        areNumbers.AsSpan(0, Count).Clear();
        Count = 0;
        Length = 0;
        Fault = null;
    }

    public void Set(int column, ReadOnlySpan<byte> text, bool isNumber = false)
    {
        cells[column] = (Length, 0);
        areNumbers[column] = isNumber;
        Count = Math.Max(Count, column + 1);
        Append(column, text);
    }

    public void Set(int column, ReadOnlySpan<char> text, bool isNumber = false)
    {
        Set(column, ""u8, isNumber);
        cells[column].Length = Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetMaxByteCount(text.Length)));
        Length += cells[column].Length;
    }

    /// <summary>Adds to the cell that was set last.</summary>
    public void Append(int column, ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        cells[column].Length += text.Length;
        Length += text.Length;
    }

    /// <summary>The cells as text, up to the last one that is not empty.</summary>
    public string[] Texts()
    {
        var texts = Enumerable.Range(0, Count).Select(column => CellText.Decode(CellText.Trim(this[column]))).ToArray();
        return texts[..(Array.FindLastIndex(texts, text => text.Length > 0) + 1)];
    }

    /// <summary>Lays out the cells in an array of the builder's own, which is valid until the next call.</summary>
    public byte[] LayOut(int[] bounds)
    {
        if (laidOut.Length < Length + width + Chunk.Slack)
        {
            laidOut = new byte[gathered.Length + width + Chunk.Slack];
        }

        LayOut(laidOut, 0, bounds.AsSpan(0, width + 1));
        return laidOut;
    }

    /// <summary>Writes the cells in order with a spare byte after each, and returns where they end.</summary>
    public int LayOut(byte[] target, int start, Span<int> bounds)
    {
        bounds[0] = start - 1;
        for (var column = 0; column < bounds.Length - 1; column++)
        {
            this[column].CopyTo(target.AsSpan(start));
            start += cells[column].Length + 1;
            bounds[column + 1] = start - 1;
        }

        return start;
    }

    private Span<byte> Room(int length)
    {
        if (gathered.Length < Length + length)
        {
            Array.Resize(ref gathered, 2 * (Length + length));
        }

        return gathered.AsSpan(Length);
    }
}
