namespace Tickbook.Orders;

/// <summary>Writes one line for each verdict.</summary>
/// <param name="file">The file to name in a last column, if one is wanted.</param>
internal abstract class VerdictWriter(string? file)
{
    private readonly byte[]?[] passTails = new byte[1 << CodeNames.AllUnchecked.Count][];

    public static IReadOnlyList<string> Columns { get; } =
    [
        "line",
        "id",
        "product",
        "verdict",
        "codes",
        "unchecked",
        "price_below",
        "price_above",
        "strike_below",
        "strike_above",
        "clause",
        "message",
    ];

    protected string? File => file;

    public static VerdictWriter For(ReportFormat format, Stream output, string? file) =>
        format == ReportFormat.Csv ? new CsvVerdicts(output, file) : new JsonVerdicts(output, file);

    public abstract void Write(RowVerdict row);

    /// <summary>Writes what <see cref="Write"/> would for a row that passes, without allocating.</summary>
    public abstract void WritePass(long line, ReadOnlySpan<byte> id, string product, Verdict pass);

    public abstract void Flush();

    /// <summary>What follows the product in a row that passes. It depends only on what went unchecked.</summary>
    protected byte[] PassTail(Verdict pass) =>
        passTails[(int)pass.Result.Unchecked] ??= Tail(new RowVerdict("", 0, "", "", pass));

    protected abstract byte[] Tail(RowVerdict row);
}
