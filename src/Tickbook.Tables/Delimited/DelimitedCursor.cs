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

            // Nearly every row shows by its first byte that it is not empty.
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

    // The cells of a usual row are left where they are in the chunk.
    private bool TrySplitPlainRow()
    {
        var next = PlainLines.Split(Chunk.Bytes, Position, End, delimiter, Width, Bounds);
        if (next < 0)
        {
            return false;
        }

        Position = next;
        Line = NextLine++;
        Count = Width;
        Bytes = Chunk.Bytes;
        return true;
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
