using System.Globalization;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Import.Amendments;

/// <summary>Numbers as the exchange writes them: <c>0.05</c>, <c>1,000</c>, <c>2,5</c> or <c>twenty-five</c>.</summary>
internal static class Figures
{
    public const string Digits = @"(?:" + Thousands + @"(?:\.[0-9]{1,8})?|[0-9]{1,9}(?:[.,][0-9]{1,8})?)";
    public const string Whole = @"(?:" + Thousands + "|[1-9][0-9]{0,8})";
    public const string DigitsOrWords = "(?:" + Digits + "|" + Words + ")";

    private const string Thousands = "[1-9][0-9]{0,2}(?:[,'][0-9]{3}){1,2}";
    private const string Ones = "one|two|three|four|five|six|seven|eight|nine";
    private const string BelowTwenty = Ones + "|ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen";
    private const string Tens = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety";
    private const string Words = $@"\b(?:(?:{Tens})(?:[- ](?:{Ones}))?|{BelowTwenty})\b(?: hundred| thousand)?";

    /// <summary>The value of a match of one of the patterns above.</summary>
    public static decimal Value(string figure)
    {
        if (!char.IsAsciiDigit(figure[0]))
        {
            return figure.ToLowerInvariant().Split(' ', '-').Aggregate(0, AddWord);
        }

        var bytes = Encoding.UTF8.GetBytes(figure);
        var mark = NumberText.MarkShownBy(bytes);
        NumberText.Parse(bytes, mark == DecimalMark.Unsettled ? DecimalMark.Point : mark, out var value);
        return value;
    }

    public static string Text(decimal? value) => value?.ToString("0.########", CultureInfo.InvariantCulture) ?? "";

    private static int AddWord(int sum, string word) =>
        word switch
        {
            "hundred" => sum * 100,
            "thousand" => sum * 1000,
            _ when Array.IndexOf(Tens.Split('|'), word) is >= 0 and var tens => sum + (10 * (tens + 2)),
            _ => sum + Array.IndexOf(BelowTwenty.Split('|'), word) + 1,
        };
}
