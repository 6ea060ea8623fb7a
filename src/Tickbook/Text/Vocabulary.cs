using System.Collections;

namespace Tickbook;

/// <summary>The words by which files, options and output name the values of an enum. It enumerates the words.</summary>
public sealed class Vocabulary<T> : IEnumerable<string>
    where T : struct, Enum
{
    private readonly List<Entry> entries = [];

    internal Vocabulary() { }

    internal T[] Values
    {
        get
        {
            var values = new T[entries.Count];
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = (T)entries[i].Value;
            }

            return values;
        }
    }

    /// <summary>The value of a word in any case, or null if it is none of the words.</summary>
    public T? Find(string word)
    {
        foreach (var entry in entries)
        {
            if (entry.Word.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return (T)entry.Value;
            }
        }

        return null;
    }

    /// <summary>The word of a value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value has no word.</exception>
    public string WordOf(T value)
    {
        // An enum's hash code is its number. An equality comparer would have to be compiled on every start of the program.
        var number = value.GetHashCode();
        foreach (var entry in entries)
        {
            if (entry.Number == number)
            {
                return entry.Word;
            }
        }

        throw new ArgumentOutOfRangeException(nameof(value), number, "The value has no word.");
    }

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => entries.ConvertAll(entry => entry.Word).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The words, with commas between.</summary>
    public override string ToString() => string.Join(", ", this);

    internal void Add(T value, string word) => entries.Add(new Entry(value, value.GetHashCode(), word));

    /// <summary>The words of the flags that are set.</summary>
    internal string[] WordsOfFlags(T flags)
    {
        List<string> words = [];
        foreach (var entry in entries)
        {
            if ((entry.Number & flags.GetHashCode()) != 0)
            {
                words.Add(entry.Word);
            }
        }

        return [.. words];
    }

    private sealed record Entry(object Value, int Number, string Word);
}
