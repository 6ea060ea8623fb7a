using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>One thread's share of a table's check. Each row goes forward once: cells, order, verdict, report.</summary>
internal sealed class ChunkCheck(OrderTable file, Rulebook rulebook, CheckOptions options)
{
    // A thread gets its chunks in the table's order, so its later problems cannot be among the table's first.
    private int problemsWanted = options.ProblemsKept;

    public OrderReader Reader { get; } = new(file, rulebook, options.UsesFastPath);

    public Tally Tally { get; } = new();

    public void Check(Chunk chunk, ChunkReport report)
    {
        report.Clear();
        for (Reader.Start(chunk); Reader.MoveNext(); report.Rows++)
        {
            if (report.Writer is null && !report.KeepsAll && problemsWanted == 0)
            {
                Tally.Count(RowCheck.Run(Reader, rulebook), Reader.Order.Product);
                continue;
            }

            var verdict = RowCheck.Explain(Reader, rulebook);
            Tally.Count(verdict.Result, Reader.Order.Product);
            if (verdict.Result.Codes != Codes.None)
            {
                ReportProblem(verdict, report);
            }
            else if (!options.OnlyProblems)
            {
                ReportPass(verdict, report);
            }
        }

        report.Writer?.Flush();
    }

    private void ReportPass(Verdict verdict, ChunkReport report)
    {
        report.Writer?.WritePass(Reader.Line, Reader[OrderColumn.Id], Reader.Order.Product.Id, verdict);
        if (report.KeepsAll)
        {
            report.Verdicts.Add(OfRow(verdict));
        }
    }

    private void ReportProblem(Verdict verdict, ChunkReport report)
    {
        var problem = OfRow(verdict);
        report.Writer?.Write(problem);
        if (report.KeepsAll || problemsWanted > 0)
        {
            report.Verdicts.Add(problem);
            problemsWanted = Math.Max(problemsWanted - 1, 0);
        }
    }

    private RowVerdict OfRow(Verdict verdict) =>
        new(file.Table.Name, Reader.Line, CellText.Decode(Reader[OrderColumn.Id]), Reader.Order.Product.Id, verdict);
}
