namespace Tickbook.Files;

internal sealed class CsvVerdicts(Stream output, string? file) : VerdictWriter(file)
{
    private readonly CsvWriter csv = new(output);

    public override void Write(RowVerdict row) => WriteTail(csv.Number(row.Line).Text(row.Id).Text(row.Product), row).EndRow();

    public override void WritePass(long line, ReadOnlySpan<byte> id, string product, Unchecked skipped) =>
        csv.Number(line).Text(id).Text(product).Written(PassTail(skipped)).EndRow();

    public override void Flush() => csv.Flush();

    protected override byte[] Tail(RowVerdict row)
    {
        using var tail = new MemoryStream();
        WriteTail(new CsvWriter(tail), row).Flush();
        return tail.ToArray();
    }

    private CsvWriter WriteTail(CsvWriter cells, RowVerdict row)
    {
        var verdict = row.Verdict;
        cells.Text(verdict.Outcome.Name()).Text(string.Join(' ', verdict.Result.Codes.Names())).Text(string.Join(' ', verdict.Result.Unchecked.Names()))
            .Number(verdict.PriceBelow).Number(verdict.PriceAbove).Number(verdict.StrikeBelow).Number(verdict.StrikeAbove)
            .Text(row.Clause).Text(row.Message);
        return File is null ? cells : cells.Text(File);
    }
}
