namespace Tickbook.Orders;

/// <summary>What the check of one chunk leaves for the report.</summary>
internal sealed class ChunkReport : IDisposable
{
    public ChunkReport(CheckOptions options, string file) =>
        Writer = options.Report is null ? null : VerdictWriter.For(options.Format, Text, options.WithFile ? file : null);

    public MemoryStream Text { get; } = new();

    public VerdictWriter? Writer { get; }

    /// <summary>Whether <see cref="Verdicts"/> gets every row of the report, and not only the first problems.</summary>
    public bool KeepsAll { get; init; }

    public List<RowVerdict> Verdicts { get; } = [];

    public int Rows { get; set; }

    public void Clear()
    {
        Text.SetLength(0);
        Verdicts.Clear();
        Rows = 0;
    }

    public void Dispose() => Text.Dispose();
}
