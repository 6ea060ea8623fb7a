using System.Globalization;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Import.Amendments;

/// <summary>
/// Numbers as the exchange writes them: <c>0.05</c>, <c>1,000</c>, <c>2,5</c>, <c>twenty-five</c> or <c>zwölf</c>.
/// </summary>
internal static class Figures
{
    public const string Digits =
        $@"(?:{Commas}(?:\.[0-9]{{1,8}})?|{Points}(?:,[0-9]{{1,8}})?|{Apostrophes}(?:[.,][0-9]{{1,8}})?"
        + "|[0-9]{1,9}(?:[.,][0-9]{1,8})?)";

    public const string Whole = $"(?:{Commas}|{Points}|{Apostrophes}|[1-9][0-9]{{0,8}})";
    public const string Words = $@"\b(?:{EnglishWords}|{GermanWords})\b";
    public const string DigitsOrWords = $"(?:{Digits}|{Words})";

    private const string Commas = "[1-9][0-9]{0,2}(?:,[0-9]{3}){1,2}";
    private const string Points = @"[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,2}";
    private const string Apostrophes = "[1-9][0-9]{0,2}(?:'[0-9]{3}){1,2}";

    private const string Ones = "one|two|three|four|five|six|seven|eight|nine";
    private const string BelowTwenty = Ones + "|ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen";
    private const string Tens = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety";
    private const string EnglishWords = $"(?:(?:{Tens})(?:[- ](?:{Ones}))?|{BelowTwenty})(?: hundred| thousand)?";

    private const string GermanOnes = "ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun";
    private const string GermanBelowTwenty =
        GermanOnes + "|zehn|elf|zwölf|dreizehn|vierzehn|fünfzehn|sechzehn|siebzehn|achtzehn|neunzehn";
    private const string GermanTens = "zwanzig|dreißig|vierzig|fünfzig|sechzig|siebzig|achtzig|neunzig";
    private const string GermanWords = $"(?:(?:{GermanOnes})und)?(?:{GermanTens})|eine[mnr]?|{GermanBelowTwenty}|hundert";

    private static readonly string[][] SmallNumbers = [BelowTwenty.Split('|'), GermanBelowTwenty.Split('|')];
    private static readonly string[][] Decades = [Tens.Split('|'), GermanTens.Split('|')];

    /// <summary>The value of a match of one of the patterns above.</summary>
    /// <param name="figure">The match.</param>
    /// <param name="mark">The decimal mark to assume if the figure can be read with either.</param>
    public static decimal Value(string figure, DecimalMark mark = DecimalMark.Point)
    {
        if (!char.IsAsciiDigit(figure[0]))
        {
            var words = figure.ToLowerInvariant().Replace("hundert", "one hundred", StringComparison.Ordinal);
            return words.Split(' ', '-').SelectMany(word => word is "hundred" ? [word] : word.Split("und")).Aggregate(0, AddWord);
        }

        var bytes = Encoding.UTF8.GetBytes(figure);
        var shown = NumberText.MarkShownBy(bytes);
        NumberText.Parse(bytes, shown == DecimalMark.Unsettled ? mark : shown, out var value);
        return value;
    }

    public static string Text(decimal? value) => value?.ToString("0.########", CultureInfo.InvariantCulture) ?? "";

    private static int AddWord(int sum, string word) =>
        word switch
        {
            "hundred" => sum * 100,
            "thousand" => sum * 1000,
            "eine" or "einem" or "einen" or "einer" => sum + 1,
            _ when Decades.Max(names => Array.IndexOf(names, word)) is >= 0 and var tens => sum + (10 * (tens + 2)),
            _ => sum + SmallNumbers.Max(names => Array.IndexOf(names, word)) + 1,
        };
}
