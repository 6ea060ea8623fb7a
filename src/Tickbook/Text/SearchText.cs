using System.Text;

namespace Tickbook;

/// <summary>Text in upper case and without accents, so that <c>nestle</c> finds Nestlé.</summary>
internal static class SearchText
{
    // The program runs without the host's Unicode data, so it cannot ask for a letter's decomposition.
    private static readonly (string Accented, string Plain)[] Letters =
    [
        ("ÀÁÂÃÄÅĀĂĄ", "A"),
        ("ÇĆČ", "C"),
        ("ĎĐÐ", "D"),
        ("ÈÉÊËĒĖĘĚ", "E"),
        ("Ğ", "G"),
        ("ÌÍÎÏĪİı", "I"),
        ("ŁĽ", "L"),
        ("ÑŃŇ", "N"),
        ("ÒÓÔÕÖØŌŐ", "O"),
        ("Ř", "R"),
        ("ŚŞŠȘ", "S"),
        ("ŢŤȚ", "T"),
        ("ÙÚÛÜŪŮŰ", "U"),
        ("ÝŸ", "Y"),
        ("ŹŻŽ", "Z"),
        ("Æ", "AE"),
        ("Œ", "OE"),
        ("ßẞ", "SS"),
        ("’´", "'"),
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
            plain.Append(isCombiningAccent ? "" : Array.Find(Letters, kind => kind.Accented.Contains(letter)).Plain ?? $"{letter}");
        }

        return plain.ToString();
    }

    /// <summary>
    /// Whether a name contains a text from <see cref="Of"/>. Eurex's lists spell Ü as UE, so MUENCHENER and MUNCHENER find each other.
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
}
