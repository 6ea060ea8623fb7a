using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tickbook.Tables;

/// <summary>Splits the rows of CSV, or of text with another delimiter, into cells.</summary>
internal sealed class DelimitedCursor(int width, byte delimiter) : RowCursor(width)
{
    private readonly RowBuilder row = new(width);
    private bool hasSurplusText;

    public byte Delimiter => delimiter;

    /// <summary>For text that was written from typed values, which columns hold numbers.</summary>
    public bool[]? NumberColumns { get; init; }

    public override bool IsNumber(int column) => NumberColumns is not null && NumberColumns[column];

    public override bool MoveNext()
    {
        while (Position < End)
        {
            var first = Chunk.Bytes[Position];
            Fault = null;
            if (!TrySplitPlainRow())
            {
                SplitRow();
            }

            if (char.IsAsciiLetterOrDigit((char)first) || !IsEmpty() || (Count > Width && hasSurplusText))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsEmpty()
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

    // The usual row has no quotes and a cell for each column, and its cells are left where they are.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TrySplitPlainRow()
    {
        var (bytes, bounds) = (Chunk.Bytes, Bounds);
        var count = 1;
        for (var at = Position; at < End && count <= Width; at += 2 * Window.Size)
        {
            // Two windows at once, needed or not, so that nothing branches on the length of a usual row.
            var near = new Window(bytes, at);
            var far = new Window(bytes, at + Window.Size);
            var (nearStops, farStops) = (near.Find(Lines.Lf, Lines.Cr, Lines.Quote), far.Find(Lines.Lf, Lines.Cr, Lines.Quote));
            var nearRow = (nearStops - 1) & ~nearStops;
            var farRow = (farStops - 1) & ~farStops & (ulong)((long)nearRow >> 63);
            count += Window.WritePlaces(near.Find(delimiter) & nearRow, at, bounds, count);
            count += Window.WritePlaces(far.Find(delimiter) & farRow, at + Window.Size, bounds, count);
            if ((nearStops | farStops) == 0)
            {
                continue;
            }

            var end = at + BitOperations.PopCount(nearRow) + BitOperations.PopCount(farRow);
            if (count != Width || end >= End || bytes[end] == Lines.Quote)
            {
                return false;
            }

            (bounds[0], bounds[count]) = (Position - 1, end);
            Position = end + (bytes[end] == Lines.Cr && bytes[end + 1] == Lines.Lf ? 2 : 1);
            (Line, Count) = (NextLine++, count);
            if (Bytes != bytes)
            {
                Bytes = bytes;
            }

            return true;
        }

        return false;
    }

    private void SplitRow()
    {
        var text = Chunk.Bytes.AsSpan(Position..End);
        var length = Lines.RowLength(text, isComplete: true);
        Position += length + Lines.EndLength(text[length..]);
        text = text[..length];
        Line = NextLine;
        NextLine += text.ContainsAny(Lines.Lf, Lines.Cr) ? Lines.CountEnds(text) + 1 : 1;

        row.Clear();
        hasSurplusText = false;
        Count = 0;
        for (var at = 0; at <= text.Length; Count++)
        {
            at += TakeCell(text[at..]) + 1;
        }

        Bytes = row.LayOut(Bounds);
        if (Count > Width)
        {
            Fault ??= $"the row has {Count} cells, but the header has {Width}";
        }
    }

    // Returns how much of the text the cell takes up.
    private int TakeCell(ReadOnlySpan<byte> text)
    {
        var padding = text is [(byte)' ', ..] ? text.Length - text.TrimStart((byte)' ').Length : 0;
        if (text[padding..] is [Lines.Quote, ..])
        {
            var closed = padding + Lines.QuotedLength(text[padding..]);
            if (
                closed > padding
                && LengthOfUnquoted(text[closed..]) is var after
                && CellText.Trim(text.Slice(closed, after)).IsEmpty
            )
            {
                Store(text[(padding + 1)..(closed - 1)], isQuoted: true);
                return closed + after;
            }

            Fault ??= $"the quotes of cell {Count + 1} are not closed where the cell ends";
        }

        var length = LengthOfUnquoted(text);
        Store(text[..length], isQuoted: false);
        return length;
    }

    private int LengthOfUnquoted(ReadOnlySpan<byte> text) => text.IndexOf(delimiter) is >= 0 and var end ? end : text.Length;

    private void Store(ReadOnlySpan<byte> cell, bool isQuoted)
    {
        if (Count >= Width)
        {
            hasSurplusText |= !CellText.Trim(cell).IsEmpty;
            return;
        }

        row.Set(Count, ""u8);
        while (isQuoted && cell.IndexOf(Lines.Quote) is >= 0 and var doubled)
        {
            row.Append(Count, cell[..(doubled + 1)]);
            cell = cell[(doubled + 2)..];
        }

        row.Append(Count, cell);
    }
}
