using System.Globalization;
using System.Text;

namespace Tickbook.Tables;

/// <summary>What a cell's number format makes of its number: a plain number, a percentage, a month, a date or a time.</summary>
internal sealed class NumberFormat
{
    private const double LargestNumber = 1e20;
    private const int DaysBetween1900And1904 = 1462;

    // The last day that Excel shows is 9999-12-31.
    private const int DaysUntil10000 = 2_958_466;

    // A format has up to four sections: for positive numbers, negative numbers, zero and text.
    private readonly Display[] sections;

    /// <param name="code">The format as the workbook stores it, such as <c>0.0%;\(0.0%\)</c>.</param>
    public NumberFormat(string code) => sections = [.. Sections(code)];

    private enum Display
    {
        Number,

        /// <summary>The number 0.1 is shown as 10%.</summary>
        Percentage,

        /// <summary>The number 10 is shown as 10%, because the sign is quoted.</summary>
        NumberWithPercentSign,

        Month,
        Date,
        TimeOfDay,
    }

    public static NumberFormat General { get; } = new("General");

    /// <summary>A format that a workbook names by its number alone (ECMA-376, part 1, 18.8.30).</summary>
    public static NumberFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 or 67 or 68 => new("0%"),
            17 or 74 => new("mmm-yy"),
            (>= 18 and <= 21) or 32 or 33 or (>= 45 and <= 47) or 75 or 76 or (>= 78 and <= 80) => new("h:mm:ss"),
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => new("yyyy-mm-dd"),
            _ => General,
        };

    /// <summary>Sets a cell to a number as its author saw it.</summary>
    /// <param name="row">The row that gets the cell.</param>
    /// <param name="column">The cell's column.</param>
    /// <param name="number">The stored number.</param>
    /// <param name="countsFrom1904">Whether the workbook's days count from 1904, as on old Macs, and not from 1900.</param>
    public void SetCell(RowBuilder row, int column, double number, bool countsFrom1904)
    {
        var display = sections[number < 0 && sections.Length > 1 ? 1 : 0];
        var days = number + (countsFrom1904 && number >= 1 ? DaysBetween1900And1904 : 0);
        if (display >= Display.Month && days is >= 0 and < DaysUntil10000 - 1)
        {
            SetCell(row, column, DateTime.FromOADate(days));
            return;
        }

        if (!(Math.Abs(number) < LargestNumber))
        {
            row.Set(column, number.ToString(CultureInfo.InvariantCulture));
            return;
        }

        // A spreadsheet shows 15 digits, and the conversion to decimal keeps just those.
        var value = double.IsInteger(number) && Math.Abs(number) < long.MaxValue ? (long)number : (decimal)number;
        if (display is Display.Percentage or Display.NumberWithPercentSign)
        {
            var points = display == Display.Percentage ? 100 * value : value;
            row.Set(column, string.Create(CultureInfo.InvariantCulture, $"{points:0.############}%"), isNumber: true);
            return;
        }

        Span<byte> digits = stackalloc byte[32];
        value.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture);
        row.Set(column, digits[..length], isNumber: true);
    }

    /// <summary>Sets a cell to a date or a time as its author saw it.</summary>
    public void SetCell(RowBuilder row, int column, DateTime moment)
    {
        var pattern = moment switch
        {
            { Year: <= 1904 } => "HH:mm:ss.FFF",
            { TimeOfDay.Ticks: > 0 } => "yyyy-MM-dd HH:mm:ss.FFF",

            // Excel turns a typed "2020-03" or "Mar-20" into the first of the month, and hides the day.
            { Day: 1 } when sections[0] == Display.Month => "yyyy-MM",
            _ => "yyyy-MM-dd",
        };
        row.Set(column, moment.ToString(pattern, CultureInfo.InvariantCulture));
    }

    // Only the symbols of a format count. Quoted and escaped text, padding, colours and locales may hold any letters.
    private static IEnumerable<Display> Sections(string code)
    {
        var symbols = new StringBuilder();
        var hasQuotedPercent = false;
        for (var at = 0; at < code.Length;)
        {
            var token = code.Substring(at, TokenLength(code.AsSpan(at)));
            at += token.Length;
            if (token == ";")
            {
                yield return DisplayOf(symbols.ToString(), hasQuotedPercent);
                symbols.Clear();
                hasQuotedPercent = false;
            }
            else if (token.Length == 1 || IsElapsedTime(token))
            {
                symbols.Append(token.ToLowerInvariant());
            }
            else
            {
                hasQuotedPercent |= token[0] is '"' or '\\' && token.Trim('"', '\\', ' ') == "%";
            }
        }

        yield return DisplayOf(symbols.ToString(), hasQuotedPercent);
    }

    private static int TokenLength(ReadOnlySpan<char> code) =>
        code[0] switch
        {
            '"' => LengthUpTo('"', code),
            '[' => LengthUpTo(']', code),
            '\\' or '_' or '*' => Math.Min(2, code.Length),
            _ => 1,
        };

    private static int LengthUpTo(char closing, ReadOnlySpan<char> code) =>
        code[1..].IndexOf(closing) is >= 0 and var at ? at + 2 : code.Length;

    private static bool IsElapsedTime(string token) =>
        token is ['[', _, .., ']'] && token[1..^1].All(letter => "hmsHMS".Contains(letter));

    private static Display DisplayOf(string symbols, bool hasQuotedPercent)
    {
        if (symbols.Contains('%', StringComparison.Ordinal))
        {
            return Display.Percentage;
        }

        // Some programs leave a currency such as USD unquoted. A time has zeros only after the point of its seconds.
        var withoutFraction = symbols.Split("s.0")[0];
        if (withoutFraction.AsSpan().ContainsAny("0#?") || !symbols.AsSpan().ContainsAny("ymdhs") || symbols == "standard")
        {
            return hasQuotedPercent ? Display.NumberWithPercentSign : Display.Number;
        }

        if (symbols.Contains('d', StringComparison.Ordinal))
        {
            return Display.Date;
        }

        return symbols.AsSpan().ContainsAny("hs") ? Display.TimeOfDay : Display.Month;
    }
}
