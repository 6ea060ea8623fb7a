using System.Text.RegularExpressions;
using Tickbook.Tables;

namespace Tickbook.Import.Amendments;

/// <summary>How an amendment writes its numbers, which decides whether <c>1.000</c> is one or a thousand.</summary>
/// <param name="Mark">The decimal mark that its figures show, or else that of its language.</param>
/// <param name="IsMixed">Its figures show both marks.</param>
internal sealed partial record NumberStyle(DecimalMark Mark, bool IsMixed)
{
    public static NumberStyle Of(string text)
    {
        var marks = Fraction().Matches(text).Select(fraction => fraction.Groups["mark"].Value).Distinct().ToList();
        var hasComma = marks is [var only] ? only == "," : GermanWord().Count(text) > EnglishWord().Count(text);
        return new NumberStyle(hasComma ? DecimalMark.Comma : DecimalMark.Point, IsMixed: marks.Count > 1);
    }

    /// <summary>A price, a tick or a percentage.</summary>
    public decimal Value(string figure) => Figures.Value(figure, Mark);

    /// <summary>A size or a number of contracts. These never have three decimals, so either mark groups thousands.</summary>
    public static decimal Count(string figure) =>
        Figures.Value(figure, figure.Contains('.') ? DecimalMark.Comma : DecimalMark.Point);

    /// <summary>Whether a figure such as <c>1.000</c> may mean thousands, although this style does not group them so.</summary>
    public bool LeavesOpen(string figure) => TwoReadings().IsMatch(figure) && (IsMixed || Value(figure) != Count(figure));

    // Only these are surely fractions: "2.6" may be a clause, and "09.30" a time.
    [GeneratedRegex(@"(?<![\w.,])(?:0(?<mark>[.,])[0-9]+|[0-9]+(?<mark>,)[0-9]{1,2})(?![.,]?[0-9])")]
    private static partial Regex Fraction();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex TwoReadings();

    [GeneratedRegex(@"\b(?:Stand|Produkt|Kontrakt\w*|auf|der|und)\b")]
    private static partial Regex GermanWord();

    [GeneratedRegex(@"\b(?:Product|Contracts?|of|on|the|and)\b")]
    private static partial Regex EnglishWord();
}
