using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook;

/// <summary>Turns the months, years and days that a scheme matched into contracts.</summary>
internal static class SymbolContracts
{
    private const string MonthCodes = "FGHJKMNQUVXZ";

    private static readonly string[] EnglishMonths = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".Split(' ');
    private static readonly string[] GermanMonths = "JAN FEB MRZ APR MAI JUN JUL AUG SEP OKT NOV DEZ".Split(' ');
    private static readonly string[] DutchMonths = "JAN FEB MRT APR MEI JUN JUL AUG SEP OKT NOV DEC".Split(' ');

    /// <summary>No contract, one, or the two of a spread. Null if a month or a date does not exist.</summary>
    public static List<Expiry>? Read(GroupCollection parts, DateOnly on, ProductRules? product)
    {
        var months = parts["month"].Captures;
        var days = parts["day"].Captures;
        if (days.Count != 0 && days.Count != months.Count)
        {
            return null;
        }

        List<Expiry> contracts = [];
        for (var i = 0; i < months.Count; i++)
        {
            var month = Month(months[i].Value);
            if (month is < 1 or > 12)
            {
                return null;
            }

            var digits = parts["decade"].Value + parts["year"].Captures[i].Value;
            var year = digits.Length == 1 ? YearEndingIn(Number(digits), month, on, product) : 2000 + Number(digits[^2..]);
            var day = days.Count == 0 ? 0 : Number(days[i].Value);
            if (day > DateTime.DaysInMonth(year, month))
            {
                return null;
            }

            // Some brokers write a month as a date whose day is 00.
            contracts.Add(day == 0 ? new Expiry(year, month) : new Expiry(new DateOnly(year, month, day)));
        }

        return contracts;
    }

    // The year is taken from last year to eight years ahead, so that a contract that has just ended is reported as expired.
    // Only if the product also lists that month ten years later is the later contract meant.
    private static int YearEndingIn(int digit, int month, DateOnly on, ProductRules? product)
    {
        var earliest = Math.Clamp(on.Year - 1, 1, 9979);
        var year = earliest + ((digit - (earliest % 10) + 10) % 10);
        var hasEnded = product?.LastTradingDay(new Expiry(year, month)) < on;
        var later = new Expiry(year + 10, month);
        return hasEnded && product!.Expiries()?.Any(listed => listed.Expiry == later) == true ? year + 10 : year;
    }

    // 0 for a word that is no month.
    private static int Month(string text)
    {
        if (char.IsAsciiDigit(text[0]))
        {
            return Number(text);
        }

        if (text.Length == 1)
        {
            return MonthCodes.IndexOf(text[0], StringComparison.Ordinal) + 1;
        }

        return new[] { EnglishMonths, GermanMonths, DutchMonths }.Max(names => Array.IndexOf(names, text)) + 1;
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
