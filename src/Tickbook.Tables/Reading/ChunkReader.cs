using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tickbook.Tables;

/// <summary>
/// Cuts a stream into blocks at the ends of rows, and counts its lines. This is the only serial part of reading.
/// </summary>
internal sealed class ChunkReader(Stream text, string name, bool hasQuotes, int blockBytes)
{
    // Bounds what a block of very short rows turns into.
    private const int MostLines = 8192;

    private readonly Chunk rest = new();
    private bool ended;

    public bool Read(Chunk block)
    {
        block.Fill(rest.Rows, rest.FirstLine);
        for (var size = Math.Max(blockBytes, block.End); ; size = Math.Min(2 * size, TableLimits.LineBytes + blockBytes + 2))
        {
            TopUp(block, size);
            var (length, lines) = WholeRows(block);
            if (length > 0 ? Lines.LineLength(block.Rows) > TableLimits.LineBytes : block.End > TableLimits.LineBytes + 1)
            {
                throw new InputException(
                    name,
                    block.FirstLine,
                    $"the line is longer than the limit of {TableLimits.LineBytes / TableLimits.MiB} MiB"
                );
            }

            if (length > 0 || ended)
            {
                rest.Fill(block.Rows[length..], block.FirstLine + lines);
                (block.End, block.IsLast) = (length, ended && length == block.End);
                return length > 0;
            }
        }
    }

    private void TopUp(Chunk block, int size)
    {
        block.Reserve(size);
        if (!ended && block.End < size)
        {
            block.End += text.ReadAtLeast(block.Bytes.AsSpan(block.End..size), size - block.End, throwOnEndOfStream: false);
            ended = block.End < size;
        }
    }

    private (int Length, int Lines) WholeRows(Chunk block)
    {
        // The LF of a CR at the very end may be yet to come.
        var end = !ended && block.Rows is [.., Lines.Cr] ? block.End - 1 : block.End;
        var (length, lines) = (0, 0);
        while (true)
        {
            SkipSimpleLines(block.Bytes, end, ref length, ref lines);
            var text = block.Bytes.AsSpan(length..end);
            if (text.IsEmpty || lines >= MostLines)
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

    // A line with an even number of quotes is a row. Stops before the first other line, and before the last few bytes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SkipSimpleLines(byte[] bytes, int end, ref int length, ref int lines)
    {
        var (cut, count) = (length, lines);
        var quoteMask = hasQuotes ? ulong.MaxValue : 0;
        ulong open = 0;
        for (var at = cut; at + Window.Size < end && count < MostLines; at += Window.Size)
        {
            var window = new Window(bytes, at);
            var ends = window.Find(Lines.Lf) | (window.Find(Lines.Cr) & ~new Window(bytes, at + 1).Find(Lines.Lf));
            var quotes = window.Find(Lines.Quote) & quoteMask;
            if ((quotes | open) != 0)
            {
                var inside = Window.Between(quotes) ^ open;
                if ((inside & ends) != 0)
                {
                    break;
                }

                open = (ulong)((long)inside >> 63);
            }

            // Whether a window has a line end is as good as random, so the cut moves without a branch.
            var any = (int)((long)(ends | (0 - ends)) >> 63);
            cut += (at + Window.Size - BitOperations.LeadingZeroCount(ends) - cut) & any;
            count += BitOperations.PopCount(ends);
        }

        (length, lines) = (cut, count);
    }
}
