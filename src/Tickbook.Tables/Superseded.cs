using System.Text;

namespace Tickbook.Tables;

/// <summary>Superseded by <see cref="InputFile.ReadText(Stream, string, long)"/> and <see cref="CellText.DecodeFile"/>.</summary>
internal sealed class TableSource(string name, TableShape shape) : IDisposable
{
    public TableShape? Worksheet { get; private set; }

    public static Encoding? WideEncoding(ReadOnlySpan<byte> head) =>
        Utf8Text.WideEncoding(head)
        ?? (System.Text.Unicode.Utf8.IsValid(head) ? null : CodePagesEncodingProvider.Instance.GetEncoding(1252));

    public Stream Open(Stream stream)
    {
        var text = InputFile.ReadText(stream, name, 1024L * TableLimits.MiB);
        Worksheet = text is null ? shape : null;
        return new MemoryStream(text ?? []);
    }

    public void Dispose() { }
}

/// <summary>Superseded by <see cref="Table.SourceOf"/>.</summary>
internal static class FixOrder
{
    public static IReadOnlyList<(string Name, string Source)> Header => FixRow.Columns;
}
