using System.Collections;

namespace Tickbook;

/// <summary>The words by which files, options and output name the values of a type. It enumerates the words.</summary>
public sealed class Vocabulary<T> : IEnumerable<string>
    where T : struct
{
    private string[] words = [];
    private T[] values = [];

    internal Vocabulary() { }

    /// <summary>The value of a word in any case, or null if it is none of the words.</summary>
    public T? Find(string word)
    {
        for (var i = 0; i < words.Length; i++)
        {
            if (words[i].Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return values[i];
            }
        }

        return null;
    }

    /// <summary>The word of a value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value has no word.</exception>
    public string WordOf(T value)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (EqualityComparer<T>.Default.Equals(values[i], value))
            {
                return words[i];
            }
        }

        throw new ArgumentOutOfRangeException(nameof(value), value, "The value has no word.");
    }

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => words.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The words, with commas between.</summary>
    public override string ToString() => string.Join(", ", words);

    internal void Add(T value, string word)
    {
        words = [.. words, word];
        var longer = new T[words.Length];
        Array.Copy(values, longer, values.Length);
        longer[^1] = value;
        values = longer;
    }

    /// <summary>The words of the values that <paramref name="isWanted"/> picks, such as the flags that are set.</summary>
    internal string[] WordsWhere(Predicate<T> isWanted)
    {
        List<string> picked = [];
        for (var i = 0; i < values.Length; i++)
        {
            if (isWanted(values[i]))
            {
                picked.Add(words[i]);
            }
        }

        return [.. picked];
    }

    internal T[] Values => values;
}
