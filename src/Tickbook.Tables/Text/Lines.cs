namespace Tickbook.Tables;

/// <summary>Where lines and rows end. A line ends in LF, CR or both; a row runs on while a quoted cell is open.</summary>
internal static class Lines
{
    public const byte Lf = (byte)'\n';
    public const byte Cr = (byte)'\r';
    public const byte Quote = (byte)'"';

    /// <summary>The separators that a table may use.</summary>
    public static ReadOnlySpan<byte> Delimiters => ",;\t|"u8;

    public static int LineLength(ReadOnlySpan<byte> text) => text.IndexOfAny(Lf, Cr) is >= 0 and var end ? end : text.Length;

    /// <summary>The length of the line end with which the text starts.</summary>
    public static int EndLength(ReadOnlySpan<byte> text) => text is [Cr, Lf, ..] ? 2 : Math.Min(text.Length, 1);

    public static int CountEnds(ReadOnlySpan<byte> text) => text.Count(Lf) + text.Count(Cr) - text.Count("\r\n"u8);

    /// <summary>
    /// The length of the first row, or -1 if that depends on text yet to come. A quote that is never properly closed spoils
    /// its own line only, and does not swallow the rows below.
    /// </summary>
    public static int RowLength(ReadOnlySpan<byte> text, bool isComplete)
    {
        var line = LineLength(text);
        if (line < text.Length && text[..line].Count(Quote) % 2 == 0)
        {
            return line;
        }

        var reach = text[..Math.Min(text.Length, TableLimits.LineBytes)];
        var ranOut = isComplete || reach.Length < text.Length ? line : -1;
        for (var at = 0; ;)
        {
            var next = reach[at..].IndexOfAny(Quote, Lf, Cr);
            if (next < 0)
            {
                return isComplete && reach.Length == text.Length ? text.Length : ranOut;
            }

            at += next;
            if (reach[at] != Quote)
            {
                return at;
            }

            if (!IsEdge(reach[..at].TrimEnd((byte)' '), ^1))
            {
                at++;
                continue;
            }

            var length = QuotedLength(reach[at..]);
            if (length < 0)
            {
                return ranOut;
            }

            at += length;
            if (!IsEdge(reach[at..].TrimStart((byte)' '), 0))
            {
                return line;
            }
        }
    }

    /// <summary>From an opening quote to its closing one, both included; -1 if there is none.</summary>
    public static int QuotedLength(ReadOnlySpan<byte> text)
    {
        for (var at = 1; text[at..].IndexOf(Quote) is >= 0 and var next; at++)
        {
            at += next + 1;
            if (at == text.Length || text[at] != Quote)
            {
                return at;
            }
        }

        return -1;
    }

    private static bool IsEdge(ReadOnlySpan<byte> beside, Index nearest) =>
        beside.IsEmpty || beside[nearest] is Lf or Cr || Delimiters.Contains(beside[nearest]);
}
