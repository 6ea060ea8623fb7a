using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A correction that was taken in reading a row.</summary>
internal enum Correction
{
    Rounded,
    ShortRow,
    NothingWord,
    PointAssumed,
    CountAsTime,
    RepeatedHeader,
    ExpiryOnFirst,
}

/// <summary>Remembers the first place of each correction, so that it is said once and not in silence.</summary>
internal sealed class RowNotes
{
    private readonly First?[] firsts = new First?[(int)Correction.ExpiryOnFirst + 1];

    public void Add(Correction correction, string file, long line, ReadOnlySpan<byte> cell) =>
        firsts[(int)correction] ??= new First(file, line, SafeText.Quote(CellText.Decode(cell)));

    /// <summary>Takes in the notes on another part of the same file, or on a later file.</summary>
    public void Add(RowNotes other)
    {
        for (var i = 0; i < firsts.Length; i++)
        {
            if (
                other.firsts[i] is { } theirs
                && (firsts[i] is not { } ours || (ours.File == theirs.File && theirs.Line < ours.Line))
            )
            {
                firsts[i] = theirs;
            }
        }
    }

    public IEnumerable<string> Lines()
    {
        for (var i = 0; i < firsts.Length; i++)
        {
            if (firsts[i] is { } first)
            {
                yield return $"{Describe((Correction)i, first.Cell)} (first at {SafeText.Escape(first.File)}:{first.Line}).";
            }
        }
    }

    private static string Describe(Correction correction, string cell) =>
        correction switch
        {
            Correction.Rounded => $"Digits past the eighth decimal, as in {cell}, were rounded away as floating-point noise",
            Correction.ShortRow => "Rows with fewer cells than the header were read with the missing ones empty",
            Correction.NothingWord => $"Cells such as {cell} were read as empty",
            Correction.PointAssumed =>
                $"The point in {cell} was read as a decimal mark; --decimal comma makes it a thousands separator",
            Correction.CountAsTime =>
                $"Times such as {cell} were read as a spreadsheet's day count (5 digits) or as Unix time in UTC",
            Correction.RepeatedHeader => "Repeats of the header were skipped",
            _ => $"An expiry such as {cell} was read as a last trading day; if the month is meant, write it without the day",
        };

    private sealed record First(string File, long Line, string Cell);
}
