using System.Text;

namespace Tickbook.Tables;

/// <summary>Words that people spell in many ways.</summary>
public static class WordText
{
    /// <summary>A header or a word in lower case, without spaces and punctuation, and with its umlauts spelled out.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder();
        foreach (var written in text.ToLowerInvariant())
        {
            // East Asian keyboards write Latin letters in full width.
            var letter = written is >= '！' and <= '～' ? (char)(written - '！' + '!') : written;
            _ = letter switch
            {
                'ä' => key.Append("ae"),
                'ö' => key.Append("oe"),
                'ü' => key.Append("ue"),

                // macOS stores an umlaut as its vowel followed by this character.
                '\u0308' => key.Append('e'),
                _ => char.IsLetterOrDigit(letter) ? key.Append(letter) : key,
            };
        }

        return key.ToString();
    }

    /// <summary>Reads call or put, in English, in German or as FIX's digit. Null if the text is neither.</summary>
    public static PutCall? Right(string text) =>
        (Key(text), text) switch
        {
            ("c" or "call" or "kaufoption", _) or (_, "1" or "1.0") => PutCall.Call,
            ("p" or "put" or "verkaufsoption", _) or (_, "0" or "0.0") => PutCall.Put,
            _ => null,
        };
}
