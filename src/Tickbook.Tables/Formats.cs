namespace Tickbook.Tables;

/// <summary>The file formats that are read. A new one takes a class like the others and a line here.</summary>
internal static class Formats
{
    // The first that recognises a file reads it.
    private static readonly Format[] Binary =
    [
        new(Compressed.Recognises, Compressed.Read),
        new(Archive.IsZip, Archive.ReadZip),
        new(Archive.IsTar, Archive.ReadTar),
        new(BinaryWorkbook.Recognises, BinaryWorkbook.Read),
        new(ParquetTable.Recognises, ParquetTable.Read),
        new(ForeignFile.Recognises, ForeignFile.Skip),
    ];

    // These see the file as UTF-8.
    private static readonly Format[] Text =
    [
        new(XmlFile.Recognises, XmlFile.Read),
        new(JsonTable.Recognises, JsonTable.Read),
        new(FixLogTable.Recognises, FixLogTable.Read),
        new(SectionedStatement.Recognises, SectionedStatement.Read),
        new(_ => true, DelimitedTable.Read),
    ];

    /// <summary>The tables in a file's content. Damage is reported under the name of that file.</summary>
    public static IEnumerable<Table> Read(SourceFile file, Stream content)
    {
        using var tables = Tables(file, content).GetEnumerator();
        while (InputFile.Guarded(file.Name, tables.MoveNext))
        {
            yield return tables.Current;
        }
    }

    private static IEnumerable<Table> Tables(SourceFile file, Stream content)
    {
        file.Open(content);
        var format = Array.Find(Binary, format => format.Recognises(file));
        if (format is null)
        {
            file.Open(Utf8Text.Of(file.Content, file.Notes));
            format = Text.First(format => format.Recognises(file));
        }

        foreach (var table in format.Read(file))
        {
            yield return table;
        }
    }

    /// <param name="Recognises">Looks at <see cref="SourceFile.Head"/> and reads nothing.</param>
    /// <param name="Read">Gives the tables lazily, and closes what it opened when the sequence is disposed.</param>
    private sealed record Format(Func<SourceFile, bool> Recognises, Func<SourceFile, IEnumerable<Table>> Read);
}
