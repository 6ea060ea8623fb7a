using System.Text;

namespace Tickbook.Tables;

/// <summary>Takes a short text apart from the left.</summary>
internal ref struct TextScanner(ReadOnlySpan<byte> text)
{
    /// <summary>What has not been taken yet.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; } = text;

    public readonly bool AtEnd => Rest.IsEmpty;

    public static int CountDigits(ReadOnlySpan<byte> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit((char)text[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>Takes up to <paramref name="most"/> digits, and returns how many there were.</summary>
    public int Digits(int most, out int value)
    {
        var count = 0;
        for (value = 0; count < most && count < Rest.Length && char.IsAsciiDigit((char)Rest[count]); count++)
        {
            value = (10 * value) + (Rest[count] - '0');
        }

        Rest = Rest[count..];
        return count;
    }

    public void SkipDigits() => Rest = Rest[CountDigits(Rest)..];

    public bool Take(char mark)
    {
        var found = Rest.StartsWith((byte)mark);
        Rest = found ? Rest[1..] : Rest;
        return found;
    }

    /// <summary>Takes a word in any case.</summary>
    public bool Take(ReadOnlySpan<byte> word)
    {
        var found = Rest.Length >= word.Length && Ascii.EqualsIgnoreCase(Rest[..word.Length], word);
        Rest = found ? Rest[word.Length..] : Rest;
        return found;
    }

    public void Skip(ReadOnlySpan<byte> marks) => Rest = Rest.TrimStart(marks);

    public ReadOnlySpan<byte> Letters()
    {
        var count = 0;
        while (count < Rest.Length && (char.IsAsciiLetter((char)Rest[count]) || Rest[count] > 0x7F))
        {
            count++;
        }

        var letters = Rest[..count];
        Rest = Rest[count..];
        return letters;
    }
}
