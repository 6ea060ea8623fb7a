using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>String operations that keep each letter's mark and place.</summary>
internal static class Letters
{
    public static string Text(this IEnumerable<Letter> letters) => new([.. letters.Select(letter => letter.Value)]);

    public static List<Letter> Replace(this List<Letter> letters, Regex pattern, string replacement) =>
        letters.Replace(pattern, _ => replacement);

    public static List<Letter> Replace(this List<Letter> letters, Regex pattern, Func<Match, string> replacement)
    {
        var result = new List<Letter>(letters.Count);
        var done = 0;
        foreach (Match match in pattern.Matches(letters.Text()))
        {
            result.AddRange(letters[done..match.Index]);
            result.AddRange(replacement(match).Select(value => letters[match.Index] with { Value = value }));
            done = match.Index + match.Length;
        }

        result.AddRange(letters[done..]);
        return result;
    }

    public static IEnumerable<List<Letter>> Lines(this List<Letter> letters)
    {
        for (var start = 0; start < letters.Count;)
        {
            var end = letters.FindIndex(start, letter => letter.Value == '\n') is >= 0 and var feed ? feed + 1 : letters.Count;
            yield return letters[start..end];
            start = end;
        }
    }
}
