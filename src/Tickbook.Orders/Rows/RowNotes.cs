using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>A correction that was made in reading a row.</summary>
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

/// <summary>The first line that needed each correction, and the number of rows that were passed over for each reason.</summary>
internal sealed class RowNotes
{
    private readonly First?[] firsts = new First?[(int)Correction.ExpiryOnFirst + 1];
    private readonly Dictionary<string, long> passedOver = new(StringComparer.Ordinal);

    public IEnumerable<NamedCount> PassedOver =>
        passedOver.Keys.Order(StringComparer.Ordinal).Select(reason => new NamedCount(reason, passedOver[reason]));

    /// <param name="reason">What the rows are, in the plural.</param>
    /// <param name="rows">Their number.</param>
    public void PassOver(string reason, long rows = 1) => passedOver[reason] = passedOver.GetValueOrDefault(reason) + rows;

    /// <summary>Takes in what a table's own reader passed over. The table must have been read to its end.</summary>
    public void Add(Table table)
    {
        foreach (var rows in table.PassedOver)
        {
            PassOver(rows.What, rows.Count);
        }
    }

    public void Add(Correction correction, string file, long line, ReadOnlySpan<byte> cell) =>
        firsts[(int)correction] ??= new First(file, line, SafeText.Quote(CellText.Decode(cell)));

    /// <summary>Takes in the notes on another part of the same file, or on a later file.</summary>
    public void Add(RowNotes other)
    {
        foreach (var (reason, rows) in other.passedOver)
        {
            PassOver(reason, rows);
        }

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
