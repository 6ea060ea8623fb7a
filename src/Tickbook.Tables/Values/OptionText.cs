namespace Tickbook.Tables;

/// <summary>A call that cannot be carried out as it was made: exit status 2, or HTTP 400.</summary>
public sealed class WrongCallException(string message) : Exception(message);

/// <summary>Reads the value of an option or a query parameter. <c>name</c> is what the caller knows the value as.</summary>
public static class OptionText
{
    /// <summary>The index of the word that the text is, in any case.</summary>
    /// <exception cref="WrongCallException">The text is none of the words.</exception>
    public static int Choice(string name, string text, string[] words) =>
        Array.FindIndex(words, word => word.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : throw Wrong(name, text, $"one of {string.Join(", ", words)}");

    /// <summary>The value of an enum that the text names, in any case. Null if no text is given.</summary>
    /// <exception cref="WrongCallException">The text names no value.</exception>
    public static T? Choice<T>(string name, string? text, Func<T, string> nameOf)
        where T : struct, Enum =>
        text is null ? null : Enum.GetValues<T>()[Choice(name, text, [.. Enum.GetValues<T>().Select(nameOf)])];

    /// <summary>The values of a repeatable option, each read by a parser that throws a <see cref="FormatException"/>.</summary>
    /// <exception cref="WrongCallException">A value is not in the parser's form.</exception>
    public static T[] Each<T>(string name, string[] texts, Func<string, T> parse)
    {
        try
        {
            return [.. texts.Select(parse)];
        }
        catch (FormatException fault)
        {
            throw new WrongCallException($"{name}: {SafeText.Escape(fault.Message)}");
        }
    }

    /// <summary>Which of two words the text is, in any case. Null if no text is given.</summary>
    /// <exception cref="WrongCallException">The text is neither word.</exception>
    public static bool? Either(string name, string? text, string no, string yes) =>
        text is null ? null : Choice(name, text, [no, yes]) == 1;

    /// <summary>The error for a value that is not what was expected.</summary>
    public static WrongCallException Wrong(string name, string text, string expected) =>
        new($"{name} is {SafeText.Quote(text)}, but must be {expected}.");
}
