using System.Runtime.InteropServices;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

internal sealed class CsvVerdicts(Stream output, string? file) : VerdictWriter(file)
{
    private readonly CsvWriter csv = new(output);

    // Results and clauses are few, so each is escaped once.
    private readonly Dictionary<int, byte[]> results = [];
    private readonly Dictionary<Source, byte[]> clauses = new(ReferenceEqualityComparer.Instance);

    public override void Write(RowVerdict row) => WriteTail(csv.Number(row.Line).Text(row.Id).Text(row.Product), row).EndRow();

    public override void WritePass(long line, ReadOnlySpan<byte> id, string product, Verdict pass) =>
        csv.Number(line).Text(id).Text(product).Written(PassTail(pass)).EndRow();

    public override void Flush() => csv.Flush();

    protected override byte[] Tail(RowVerdict row)
    {
        using var tail = new MemoryStream();
        WriteTail(new CsvWriter(tail), row).Flush();
        return tail.ToArray();
    }

    // A dictionary with a number as its key needs no compiling at run time.
    private static int KeyOf(Verdict verdict) =>
        (int)verdict.Result.Codes | ((int)verdict.Result.Unchecked << 16) | ((int)verdict.Outcome << 24);

    private static byte[] Encoded(params string[] cells) => Encoding.UTF8.GetBytes(CsvWriter.Line(cells));

    private CsvWriter WriteTail(CsvWriter cells, RowVerdict row)
    {
        var verdict = row.Verdict;
        var key = KeyOf(verdict);
        if (!results.TryGetValue(key, out var words))
        {
            results[key] = words = Encoded(verdict.Outcome.Name(), row.Codes, row.Unchecked);
        }

        var clause = verdict.Findings is [{ Source: { } source }]
            ? CollectionsMarshal.GetValueRefOrAddDefault(clauses, source, out _) ??= Encoded(row.Clause)
            : Encoded(row.Clause);

        cells
            .Written(words)
            .Number(verdict.PriceBelow)
            .Number(verdict.PriceAbove)
            .Number(verdict.StrikeBelow)
            .Number(verdict.StrikeAbove);
        cells.Written(clause).Text(row.Message);
        return File is null ? cells : cells.Text(File);
    }
}
