using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// A run of regular rows of delimited text, split at one go so that it can be read column by column. A regular row is one
/// line, has a cell for each column, and has quotes only around whole cells. Any other row ends the run.
/// </summary>
internal sealed class RowBatch(int width, byte delimiter)
{
    /// <summary>Few enough for the rows and their values to stay in the first-level cache.</summary>
    public const int MostRows = 64;

    public const byte Quote = (byte)'"';

    private const byte Lf = (byte)'\n';
    private const byte Cr = (byte)'\r';
    private const int MostCells = 4096;

    private readonly int[] separators = new int[MostCells + (2 * Window.Size)];
    private readonly int[] lineEnds = new int[MostRows + (2 * Window.Size)];
    private byte[] bytes = [];
    private bool hasQuotes;
    private int returns;

    public int Count { get; private set; }

    /// <summary>Where a row starts in the chunk. Row <see cref="Count"/> is what follows the run.</summary>
    public int StartOf(int row) => separators[row * width] + 1;

    public CellColumn Column(int place) => new(bytes, separators, place, width, place == width - 1 ? returns : 0, hasQuotes);

    public void Split(Chunk chunk, int start)
    {
        bytes = chunk.Bytes;
        var (cells, lines) = FindSeparators(start, chunk.End);
        lines = Math.Min(Math.Min(lines, MostRows), cells / width);

        // A row has the right number of cells if its last separator is its line end. A run has one kind of line end.
        returns = lines > 0 && lineEnds[0] > start && bytes[lineEnds[0] - 1] == Cr ? 1 : 0;
        var count = 0;
        while (
            count < lines
            && lineEnds[count] is var end
            && end == separators[(count + 1) * width]
            && end > start
            && bytes[end - 1] == Cr == (returns == 1)
        )
        {
            count++;
        }

        Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Cells, int Lines) FindSeparators(int start, int end)
    {
        var (cells, lines) = (0, 0);
        ulong open = 0,
            afterSeparator = 1,
            anyQuotes = 0;
        separators[0] = start - 1;
        for (var at = start; at < end && lines < MostRows && cells < MostCells; at += Window.Size)
        {
            var window = new Window(bytes, at);
            var next = new Window(bytes, at + 1);
            var feeds = window.Find(Lf);
            var quotes = window.Find(Quote);
            var found = window.Find(delimiter) | feeds;
            var irregular = (window.Find(Cr) & ~next.Find(Lf)) | (end - at < Window.Size ? 1UL << (end - at) : 0);
            if ((quotes | open) != 0)
            {
                var inside = Window.Between(quotes) ^ open;
                var (opening, closing) = (quotes & inside, quotes & ~inside);
                irregular |=
                    (inside & feeds) | (opening & ~((found << 1) | afterSeparator)) | (closing & ~next.Find(delimiter, Lf, Cr));
                found &= ~inside;
                open = (ulong)((long)inside >> 63);
                anyQuotes |= quotes;
            }

            var regular = (irregular - 1) & ~irregular;
            cells += Window.WritePlaces(found & regular, at, separators, cells + 1);
            lines += Window.WriteFewPlaces(feeds & regular, at, lineEnds, lines);
            afterSeparator = found >> 63;
            if (irregular != 0)
            {
                break;
            }
        }

        hasQuotes = anyQuotes != 0;
        return (cells, lines);
    }
}

/// <summary>The cells of one column of a <see cref="RowBatch"/>, without their quotes.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct CellColumn(byte[] bytes, int[] separators, int place, int width, int returns, bool hasQuotes)
{
    public PaddedCell this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // The separators have room for every cell of the batch's rows.
            ref var before = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(separators), (uint)(place + (row * width)));
            var (start, end) = (before + 1, Unsafe.Add(ref before, 1) - returns);
            if (hasQuotes && end > start && bytes[start] == RowBatch.Quote)
            {
                (start, end) = (start + 1, end - 1);
            }

            return new PaddedCell(bytes, start, end - start);
        }
    }

    /// <summary>The same cell in every row.</summary>
    public static CellColumn Repeating(ReadOnlySpan<byte> text) =>
        new([.. text, .. new byte[Chunk.Slack]], [-1, text.Length], 0, 0, 0, false);
}
