namespace Tickbook.Files;

/// <summary>What the check of one block leaves for the report.</summary>
internal sealed class BlockReport : IDisposable
{
    public BlockReport(CheckOptions options, string file) => Writer = VerdictWriter.For(options.Form, Text, options.WithFile ? file : null);

    public MemoryStream Text { get; } = new();

    public VerdictWriter? Writer { get; }

    public List<RowVerdict> Problems { get; } = [];

    public int Rows { get; set; }

    public void Dispose() => Text.Dispose();
}

/// <summary>One thread's share of a file's check.</summary>
internal sealed class BlockCheck(OrderFile file, Rulebook rulebook, CheckOptions options)
{
    private readonly OrderReader row = new(file, rulebook);

    // A thread meets its blocks in the file's order, so none but its own first problems can be among the file's first.
    private int problemsWanted = options.ProblemsKept;

    public Tally Tally { get; } = new();

    public RowNotes Notes => row.Notes;

    public void Check(Block block, BlockReport report)
    {
        var passes = options.OnlyProblems ? null : report.Writer;
        var rows = 0;
        report.Text.SetLength(0);
        report.Problems.Clear();
        for (row.Start(block); row.MoveNext(); rows++)
        {
            CheckRow(report, passes);
        }

        report.Rows = rows;
        report.Writer?.Flush();
    }

    private void CheckRow(BlockReport report, VerdictWriter? passes)
    {
        ref readonly var product = ref row.Product;
        var result = RowCheck.Run(row, in product, rulebook);
        Tally.Count(result, in product);
        if (result.Codes == Codes.None)
        {
            passes?.WritePass(row.Line, row[Column.Id], product.Id, result.Unchecked);
        }
        else if (report.Writer is not null || problemsWanted > 0)
        {
            Report(report, in product);
        }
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
