namespace Tickbook.Tables.Tests;

/// <summary>What was read, as one line of text: the header, then each row after its line, with slashes between cells.</summary>
internal static class Shown
{
    /// <summary>Knows the columns a, b and c.</summary>
    public static TableShape Abc { get; } = new(name => name is "a" or "b" or "c");

    public static string Text(Table table)
    {
        var rows = table.Rows().Select(row => $"{row.Line}:{row.Fault ?? string.Join('/', row.Cells)}");
        return string.Join(' ', rows.Prepend(string.Join('/', table.Header)));
    }

    public static string Read(string text, TableShape? shape = null) => Read(Saved.Utf8(text), shape);

    public static string Read(byte[] file, TableShape? shape = null)
    {
        using var table = Table.Open(Saved.Piped(file), "t", shape);
        return Text(table);
    }

    /// <summary>Each table after its name, and then the sentences about what was left out.</summary>
    public static string[] ReadAll(byte[] file, TableShape? shape = null) =>
        ReadAll(TableInput.Open(Saved.Piped(file), "t", shape ?? Abc));

    public static string[] ReadAll(TableInput input)
    {
        using (input)
        {
            return [.. input.Tables().Select(table => $"{table.Name} {Text(table)}"), .. input.Skipped];
        }
    }

    /// <summary>Some columns of each row, and then what was passed over.</summary>
    public static string[] Columns(string text, TableShape shape, params string[] names)
    {
        using var table = Table.Open(Saved.Piped(Saved.Utf8(text)), "t", shape);
        var places = Array.ConvertAll(names, table.Header.ToList().IndexOf);
        return
        [
            .. table.Rows().Select(row => $"{row.Line}:{row.Fault ?? string.Join('/', places.Select(row.Cells.ElementAt))}"),
            .. table.PassedOver.Select(rows => $"{rows.Count} {rows.What} from {rows.FirstLine}"),
        ];
    }

    public static void AssertRefused(string expected, string text) => AssertRefused(expected, Saved.Utf8(text));

    public static void AssertRefused(string expected, byte[] file, TableShape? shape = null) =>
        Assert.StartsWith(expected, Assert.Throws<InputException>(() => ReadAll(file, shape)).Message, StringComparison.Ordinal);
}
