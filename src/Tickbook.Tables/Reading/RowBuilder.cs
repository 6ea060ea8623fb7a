namespace Tickbook.Tables;

/// <summary>Lays out cells that arrive escaped or out of order, the way that a <see cref="RowCursor"/> shows them.</summary>
internal sealed class RowBuilder(int width)
{
    private readonly (int Start, int Length)[] cells = new (int, int)[width];
    private byte[] gathered = new byte[1024];
    private byte[] laidOut = [];
    private int used;
    private int touched;

    public void Clear()
    {
        cells.AsSpan(0, touched).Clear();
        (used, touched) = (0, 0);
    }

    public ReadOnlySpan<byte> this[int column] => gathered.AsSpan(cells[column].Start, cells[column].Length);

    public void Set(int column, ReadOnlySpan<byte> text)
    {
        cells[column] = (used, 0);
        touched = Math.Max(touched, column + 1);
        Append(column, text);
    }

    /// <summary>Adds to the cell that was set last.</summary>
    public void Append(int column, ReadOnlySpan<byte> text)
    {
        if (gathered.Length < used + text.Length)
        {
            Array.Resize(ref gathered, 2 * (used + text.Length));
        }

        text.CopyTo(gathered.AsSpan(used));
        cells[column].Length += text.Length;
        used += text.Length;
    }

    public byte[] LayOut(int[] bounds)
    {
        if (laidOut.Length < used + width + Chunk.Slack)
        {
            laidOut = new byte[gathered.Length + width + Chunk.Slack];
        }

        var end = bounds[0] = -1;
        for (var column = 0; column < width; column++)
        {
            this[column].CopyTo(laidOut.AsSpan(end + 1));
            end = bounds[column + 1] = end + 1 + cells[column].Length;
        }

        return laidOut;
    }
}
