using System.Runtime.CompilerServices;

namespace Tickbook.Files;

/// <summary>
/// One thread's share of a file's check. The tuned path only ever lets a row pass: every other row, and every row that it
/// declines, is read and checked again in the plain way.
/// </summary>
internal sealed class BlockCheck(OrderFile file, Rulebook rulebook, CheckOptions options)
{
    private const int BlocksBetweenTries = 16;

    private readonly OrderReader row = new(file, rulebook);
    private OrderBatch? batch;

    // The first block is read in the plain way, so a small file is done before the tuned path could be compiled.
    private int blocksUntilBatch = 1;
    private int passedInBatches;

    // A thread meets its blocks in the file's order, so none but its own first problems can be among the file's first.
    private int problemsWanted = options.ProblemsKept;

    public Tally Tally { get; } = new();

    public RowNotes Notes => row.Notes;

    public void Check(Block block, BlockReport report)
    {
        var passes = options.OnlyProblems ? null : report.Writer;
        report.Clear();
        row.Start(block);
        if (options.IsTuned && blocksUntilBatch-- <= 0 && (batch ??= OrderBatch.For(file, row.Memos)) is not null)
        {
            CheckInBatches(block, batch, report, passes);
        }

        while (TryCheckRow(report, passes))
        {
        }

        report.Writer?.Flush();
    }

    private void CheckInBatches(Block block, OrderBatch orders, BlockReport report, VerdictWriter? passes)
    {
        passedInBatches = 0;
        blocksUntilBatch = 0;
        while (row.Cursor.Position < block.End)
        {
            orders.Read(block, row.Cursor.Position);
            if (orders.Rows.Count > 0)
            {
                CheckBatch(orders, report, passes);
            }
            else
            {
                TryCheckRow(report, passes);
            }

            // Where most rows are read twice, the plain way alone is faster.
            if (report.Rows > (2 * passedInBatches) + (2 * RowBatch.MostRows))
            {
                blocksUntilBatch = BlocksBetweenTries;
                return;
            }
        }
    }

    [MethodImpl(OrderBatch.Hot)]
    private void CheckBatch(OrderBatch orders, BlockReport report, VerdictWriter? passes)
    {
        var (rows, cursor, ids) = (orders.Rows, row.Cursor, orders[Column.Id]);
        var firstLine = cursor.NextLine;
        for (var i = 0; i < rows.Count; i++)
        {
            if (orders.HasRead(i) && orders.Product(i).History!.Check(in orders.Terms(i)) is { Codes: Codes.None } result)
            {
                Tally.CountRow(result);
                passes?.WritePass(firstLine + i, ids[i].Text, orders.Product(i).Id, result.Unchecked);
                report.Rows++;
                passedInBatches++;
                continue;
            }

            // If the row is empty or repeats the header, the reader goes on to the next, and the batch is out of step.
            cursor.Seek(rows.StartOf(i), firstLine + i);
            if (!TryCheckRow(report, passes) || cursor.Position != rows.StartOf(i + 1))
            {
                return;
            }
        }

        cursor.Seek(rows.StartOf(rows.Count), firstLine + rows.Count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryCheckRow(BlockReport report, VerdictWriter? passes)
    {
        if (!row.MoveNext())
        {
            return false;
        }

        ref readonly var product = ref row.Product;
        var result = RowCheck.Run(row, in product, rulebook);
        Tally.Count(result, in product);
        report.Rows++;
        if (result.Codes == Codes.None)
        {
            passes?.WritePass(row.Line, row[Column.Id], product.Id, result.Unchecked);
        }
        else if (report.Writer is not null || problemsWanted > 0)
        {
            Report(report, in product);
        }

        return true;
    }

    private void Report(BlockReport report, in NamedProduct product)
    {
        var verdict = RowCheck.Explain(row, in product, rulebook);
        var problem = new RowVerdict(file.Table.Name, row.Line, CellText.Decode(row[Column.Id]), product.Id, verdict);
        report.Writer?.Write(problem);
        if (problemsWanted > 0)
        {
            problemsWanted--;
            report.Problems.Add(problem);
        }
    }
}
