using System.Text;

namespace Tickbook;

/// <summary>Text in upper case and without accents, so that <c>nestle</c> finds Nestlé.</summary>
internal static class SearchText
{
    // The program runs without the host's Unicode data, so it cannot ask for a letter's decomposition.
    private static readonly PlainLetter[] Letters =
    [
        new("ÀÁÂÃÄÅĀĂĄ", "A"),
        new("ÇĆČ", "C"),
        new("ĎĐÐ", "D"),
        new("ÈÉÊËĒĖĘĚ", "E"),
        new("Ğ", "G"),
        new("ÌÍÎÏĪİı", "I"),
        new("ŁĽ", "L"),
        new("ÑŃŇ", "N"),
        new("ÒÓÔÕÖØŌŐ", "O"),
        new("Ř", "R"),
        new("ŚŞŠȘ", "S"),
        new("ŢŤȚ", "T"),
        new("ÙÚÛÜŪŮŰ", "U"),
        new("ÝŸ", "Y"),
        new("ŹŻŽ", "Z"),
        new("Æ", "AE"),
        new("Œ", "OE"),
        new("ßẞ", "SS"),
        new("’´", "'"),
    ];

    public static string Of(string text)
    {
        var upper = text.Trim().ToUpperInvariant();
        if (Ascii.IsValid(upper))
        {
            return upper;
        }

        var plain = new StringBuilder();
        foreach (var letter in upper)
        {
            var isCombiningAccent = letter is >= '\u0300' and <= '\u036F';
            if (!isCombiningAccent)
            {
                plain.Append(Array.Find(Letters, kind => kind.Accented.Contains(letter))?.Plain ?? letter.ToString());
            }
        }

        return plain.ToString();
    }

    public static string[] WordsOf(string name) => Of(name).Split(' ', '-');

    /// <summary>
    /// Whether a name contains a text from <see cref="Of"/>. Eurex's lists spell Ü as UE, so UE and U match each other, as do AE
    /// and A, and OE and O.
    /// </summary>
    public static bool IsIn(string wanted, string name)
    {
        var plain = Of(name);
        return plain.Contains(wanted, StringComparison.Ordinal)
            || (wanted.Length > 3 && WithoutUmlauts(plain).Contains(WithoutUmlauts(wanted), StringComparison.Ordinal));
    }

    private static string WithoutUmlauts(string text) =>
        text.Replace("AE", "A", StringComparison.Ordinal)
            .Replace("OE", "O", StringComparison.Ordinal)
            .Replace("UE", "U", StringComparison.Ordinal);

    private sealed record PlainLetter(string Accented, string Plain);
}
