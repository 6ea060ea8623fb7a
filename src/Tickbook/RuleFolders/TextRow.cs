namespace Tickbook;

/// <summary>The cells of a row as text, by the names of their columns. An empty cell is null.</summary>
internal class TextRow(string file, RuleTableRow line, Dictionary<string, int> columns)
{
    private const int LongestQuote = 60;

    public string File => file;

    public long Line => line.Line;

    public string? Text(string column)
    {
        if (!columns.TryGetValue(column, out var index) || index >= line.Cells.Count || line.Cells[index].Length == 0)
        {
            return null;
        }

        // Text that starts like a formula is written behind an apostrophe.
        var text = line.Cells[index];
        return text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;
    }

    public string Required(string column) => Text(column) ?? throw Fault($"{column} is missing");

    /// <summary>The words of a cell, which spaces separate.</summary>
    public string[] Words(string column) => Text(column)?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    public bool Says(string column, string word) => word.Equals(Text(column), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the cell is <c>ended</c> or <c>unknown</c>, and then the value of its fact.</summary>
    public bool Withdraws(string column, out object? value)
    {
        var text = Text(column);
        value = "ended".Equals(text, StringComparison.OrdinalIgnoreCase) ? Fact.Ended : null;
        return value is not null || "unknown".Equals(text, StringComparison.OrdinalIgnoreCase);
    }

    public T? Choice<T>(string column, Vocabulary<T> words)
        where T : struct, Enum => Text(column) is { } text ? words.Find(text) ?? throw Wrong(column, $"one of {words}") : null;

    /// <summary>Whether the cell holds the second of two words rather than the first.</summary>
    public bool? Either(string column, string first, string second)
    {
        if (Text(column) is null)
        {
            return null;
        }

        return Says(column, first) || Says(column, second)
            ? Says(column, second)
            : throw Wrong(column, $"one of {first}, {second}");
    }

    public InputException Wrong(string column, string expected)
    {
        var text = Text(column) ?? "";
        var quote = text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;
        return Fault($"{column} is '{quote}', but must be {expected}");
    }

    public InputException Fault(string cause) => new(file, Line, cause);
}
