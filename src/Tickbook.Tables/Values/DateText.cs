using System.Text;

namespace Tickbook.Tables;

/// <summary>The order of day and month in a date such as <c>03/04/2019</c>.</summary>
public enum DateOrder
{
    /// <summary>Nothing has shown it yet.</summary>
    Unsettled,

    /// <summary>The third of April.</summary>
    DayFirst,

    /// <summary>The fourth of March.</summary>
    MonthFirst,
}

/// <summary>Dates and contract months as people write them.</summary>
public static class DateText
{
    private static readonly string[][] MonthNames =
    [
        ["jan", "january", "januar"],
        ["feb", "february", "februar"],
        ["mar", "march", "mrz", "maerz"],
        ["apr", "april"],
        ["may", "mai"],
        ["jun", "june", "juni"],
        ["jul", "july", "juli"],
        ["aug", "august"],
        ["sep", "sept", "september"],
        ["oct", "october", "okt", "oktober"],
        ["nov", "november"],
        ["dec", "december", "dez", "dezember"],
    ];

    private static ReadOnlySpan<byte> Marks => " -/.,'"u8;

    /// <summary>
    /// Takes <c>2019-12-02</c>, <c>20191202</c>, <c>02.12.2019</c>, <c>12/02/2019</c>, <c>2 Dec 2019</c> and the like.
    /// </summary>
    internal static Reading TakeDate(ref TextScanner text, DateOrder order, out DateOnly day)
    {
        day = default;
        var digits = text.Digits(8, out var first);
        if (digits == 8)
        {
            return Make(first / 10_000, first / 100 % 100, first % 100, out day);
        }

        var mark = text.AtEnd ? ' ' : (char)text.Rest[0];
        text.Skip(Marks);
        var named = MonthNamed(text.Letters());
        text.Skip(Marks);
        if (named != 0)
        {
            return TakeAfterName(ref text, digits, first, named, out day);
        }

        if (mark is not ('-' or '/' or '.') || text.Digits(2, out var second) == 0 || !text.Take(mark))
        {
            return Reading.Unreadable;
        }

        if (digits == 4)
        {
            return text.Digits(2, out var third) > 0 ? Make(first, second, third, out day) : Reading.Unreadable;
        }

        return digits is 1 or 2 && TakeYear(ref text, out var year)
            ? InOrder(first, second, year, mark == '.' ? DateOrder.DayFirst : order, out day)
            : Reading.Unreadable;
    }

    /// <summary>
    /// Reads <c>2020-03</c>, <c>202003</c>, <c>03/2020</c>, <c>Mar-20</c>, <c>MAR20</c> and the like, as the month's first day.
    /// </summary>
    internal static bool TryParseMonth(ReadOnlySpan<byte> cell, out DateOnly month)
    {
        var text = new TextScanner(cell);
        var digits = text.Digits(6, out var first);
        var year = first;
        var number = 0;
        text.Skip(digits == 6 ? [] : Marks);
        switch (digits)
        {
            case 6:
                // Some programs write a month as a date with the day 00. FIX may add the week, which the product's ID already
                // says. pandas adds ".0" to the whole numbers of a column that has empty cells.
                _ = text.Take("00"u8) || (text.Take("w"u8) && text.Digits(1, out _) == 1);
                text.Take(".0"u8);
                (year, number) = Math.DivRem(first, 100);
                break;
            case 4:
                number = text.Digits(2, out var written) > 0 ? written : MonthNamed(text.Letters());
                break;
            case 1 or 2:
                number = text.Digits(4, out year) == 4 ? first : 0;
                break;
            case 0:
                number = MonthNamed(text.Letters());
                text.Skip(Marks);
                number = TakeYear(ref text, out year) ? number : 0;
                break;
        }

        return Make(year, number, 1, out month) == Reading.Read && text.AtEnd;
    }

    /// <summary>The order of day and month that a date gives away, if it can be read in only one way.</summary>
    public static DateOrder OrderShownBy(ReadOnlySpan<byte> cell) =>
        (Fits(cell, DateOrder.DayFirst), Fits(cell, DateOrder.MonthFirst)) switch
        {
            (true, false) => DateOrder.DayFirst,
            (false, true) => DateOrder.MonthFirst,
            _ => DateOrder.Unsettled,
        };

    private static Reading Make(int year, int month, int dayOfMonth, out DateOnly day)
    {
        var exists =
            year is >= 1900 and < 2200
            && month is >= 1 and <= 12
            && dayOfMonth >= 1
            && dayOfMonth <= DateTime.DaysInMonth(year, month);
        day = exists ? new DateOnly(year, month, dayOfMonth) : default;
        return exists ? Reading.Read : Reading.Unreadable;
    }

    private static bool Fits(ReadOnlySpan<byte> cell, DateOrder order)
    {
        var text = new TextScanner(cell);
        return TakeDate(ref text, order, out _) == Reading.Read;
    }

    private static Reading TakeAfterName(ref TextScanner text, int digits, int first, int month, out DateOnly day)
    {
        day = default;
        if (digits == 4)
        {
            text.Digits(2, out var dayOfMonth);
            return Make(first, month, dayOfMonth, out day);
        }

        if (digits == 0)
        {
            // "Dec 2019" must not become the 20th of December 19.
            if (text.Digits(3, out first) is not (1 or 2))
            {
                return Reading.Unreadable;
            }

            text.Skip(Marks);
        }

        return TakeYear(ref text, out var year) ? Make(year, month, first, out day) : Reading.Unreadable;
    }

    private static Reading InOrder(int first, int second, int year, DateOrder order, out DateOnly day)
    {
        var dayFirst = order == DateOrder.DayFirst || (order == DateOrder.Unsettled && second <= 12);
        var reading = dayFirst ? Make(year, second, first, out day) : Make(year, first, second, out day);
        return reading == Reading.Read && order == DateOrder.Unsettled && first <= 12 && second <= 12 && first != second
            ? Reading.Ambiguous
            : reading;
    }

    private static bool TakeYear(ref TextScanner text, out int year)
    {
        var digits = text.Digits(4, out year);
        year += digits == 2 ? 2000 : 0;
        return digits is 2 or 4;
    }

    // Returns 0 if there are no letters, and -1 for a word that is no month. "März" may be in UTF-8 or in Windows-1252.
    private static int MonthNamed(ReadOnlySpan<byte> word)
    {
        if (
            word
            is [(byte)'M' or (byte)'m', 0xC3, 0xA4 or 0x84, (byte)'r' or (byte)'R', ..]
                or [(byte)'M' or (byte)'m', 0xE4 or 0xC4, (byte)'r' or (byte)'R', ..]
        )
        {
            return 3;
        }

        for (var month = 1; month <= 12 && !word.IsEmpty; month++)
        {
            foreach (var name in MonthNames[month - 1])
            {
                if (Ascii.EqualsIgnoreCase(word, name))
                {
                    return month;
                }
            }
        }

        return word.IsEmpty ? 0 : -1;
    }
}
