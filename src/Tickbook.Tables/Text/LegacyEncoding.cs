using System.Buffers;
using System.Text;

namespace Tickbook.Tables;

/// <summary>An encoding that Windows saves text in by default. A file does not name it, so it is told by the bytes.</summary>
internal sealed class LegacyEncoding
{
    private const int WesternCodePage = 1252;

    private readonly Encoding encoding;

    private LegacyEncoding(string name, int codePage, string? doubt = null)
    {
        Name = name;
        Note = $"The text is not UTF-8, and was read as {name}.{doubt}";
        encoding = CodePagesEncodingProvider.Instance.GetEncoding(
            codePage,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback("\uFFFD")
        )!;
    }

    /// <summary>The length of the character with which the text starts if it is a common one in an encoding, or else 0.</summary>
    private delegate int CommonCharacter(ReadOnlySpan<byte> text);

    public string Name { get; }

    /// <summary>What the user is told.</summary>
    public string Note { get; }

    public bool IsDoubleByte => encoding.CodePage != WesternCodePage;

    /// <summary>Shift-JIS or GBK if most bytes outside ASCII form words of its common characters, or else Windows-1252.</summary>
    public static LegacyEncoding Of(ReadOnlySpan<byte> sample)
    {
        var total = CountOutsideAscii(sample);
        var japanese = CountInWords(sample, CommonInShiftJis);
        var chinese = CountInWords(sample, CommonInGbk);

        // Half-width kana have the bytes of hanzi, so it takes the first byte of a kanji or a full-width kana to tell them apart.
        if (3 * chinese >= 2 * total && (chinese >= japanese || !sample.ContainsAnyInRange((byte)0x81, (byte)0x9F)))
        {
            // This is the code page of GB 18030, which contains GBK.
            return new LegacyEncoding("GBK", 54936);
        }

        if (3 * japanese >= 2 * total)
        {
            return new LegacyEncoding("Shift-JIS", 932);
        }

        // Western words seldom have three letters in a row that are outside ASCII.
        var isForeign = 2 * CountInWords(sample, text => text[0] >= 0x80 ? 1 : 0, shortestWord: 3) > total;
        const string Doubt = " It seems to be in another encoding, so its words may be garbled. Save the file as UTF-8.";
        return new LegacyEncoding("Windows-1252", WesternCodePage, isForeign ? Doubt : null);
    }

    /// <summary>Writes whole characters as UTF-8. Returns false if some bytes mean nothing in this encoding.</summary>
    public bool TryConvert(ReadOnlySpan<byte> text, IBufferWriter<byte> utf8)
    {
        if (IsDoubleByte)
        {
            var letters = encoding.GetString(text);
            Encoding.UTF8.GetBytes(letters, utf8);
            return !letters.Contains('\uFFFD', StringComparison.Ordinal);
        }

        // What is valid UTF-8 stays, so that a file that was pieced together from both encodings is read right.
        Span<char> letter = stackalloc char[1];
        while (text.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var at)
        {
            var isUtf8 = Rune.DecodeFromUtf8(text[at..], out _, out var length) == OperationStatus.Done;
            utf8.Write(text[..(isUtf8 ? at + length : at)]);
            if (!isUtf8)
            {
                length = encoding.GetChars(text.Slice(at, 1), letter);
                Encoding.UTF8.GetBytes(letter, utf8);
            }

            text = text[(at + length)..];
        }

        utf8.Write(text);
        return true;
    }

    // Punctuation, kana, the kanji of the first level, and the half-width kana.
    private static int CommonInShiftJis(ReadOnlySpan<byte> text) =>
        text switch
        {
            [(>= 0x81 and <= 0x83) or (>= 0x88 and <= 0x98), >= 0x40 and <= 0xFC and not 0x7F, ..] => 2,
            [>= 0xA6 and <= 0xDF, ..] => 1,
            _ => 0,
        };

    // Punctuation and the hanzi of the first level.
    private static int CommonInGbk(ReadOnlySpan<byte> text) =>
        text is [(>= 0xA1 and <= 0xA3) or (>= 0xB0 and <= 0xD7), >= 0xA1 and <= 0xFE, ..] ? 2 : 0;

    private static int CountOutsideAscii(ReadOnlySpan<byte> text)
    {
        var count = 0;
        foreach (var value in text)
        {
            count += value >= 0x80 ? 1 : 0;
        }

        return count;
    }

    // Counts the bytes outside ASCII that stand in runs of common characters.
    private static int CountInWords(ReadOnlySpan<byte> text, CommonCharacter common, int shortestWord = 2)
    {
        var count = 0;
        for (var start = 0; text[start..].IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var skipped;)
        {
            start += skipped;
            var end = start;
            while (end < text.Length && common(text[end..]) is > 0 and var length)
            {
                end += length;
            }

            if (end - start >= shortestWord && !MayBeWestern(text, start, end))
            {
                count += CountOutsideAscii(text[start..end]);
            }

            start = end > start ? end : Math.Min(start + 2, text.Length);
        }

        return count;
    }

    // Two bytes that touch a Latin letter may be the umlauts of a Western word. The bytes 0x91 to 0x97 are Western quotes and
    // dashes.
    private static bool MayBeWestern(ReadOnlySpan<byte> text, int start, int end)
    {
        var word = text[start..end];
        var touchesLetter = IsLetter(text, start - 1) || IsLetter(text, start + 1) || IsLetter(text, end);
        var isPunctuation = !word.ContainsAnyInRange((byte)0x80, (byte)0x90) && !word.ContainsAnyInRange((byte)0x98, (byte)0xFF);
        return (word.Length == 2 && touchesLetter) || isPunctuation;
    }

    private static bool IsLetter(ReadOnlySpan<byte> text, int at) =>
        at >= 0 && at < text.Length && char.IsAsciiLetter((char)text[at]);
}
