namespace Tickbook.Orders;

/// <summary>What the check of one block leaves for the report.</summary>
internal sealed class ChunkReport : IDisposable
{
    public ChunkReport(CheckOptions options, string file) =>
        Writer = VerdictWriter.For(options.Form, Text, options.WithFile ? file : null);

    public MemoryStream Text { get; } = new();

    public VerdictWriter? Writer { get; }

    public List<RowVerdict> Problems { get; } = [];

    public int Rows { get; set; }

    public void Clear()
    {
        Text.SetLength(0);
        Problems.Clear();
        Rows = 0;
    }

    public void Dispose() => Text.Dispose();
}
