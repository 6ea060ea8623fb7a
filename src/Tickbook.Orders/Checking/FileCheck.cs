using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Checks files of orders or trades in flat memory, and sums them up. One thread at a time may use it.</summary>
public sealed class FileCheck
{
    private const int ReportsPerThread = 3;

    private readonly Rulebook rulebook;
    private readonly CheckOptions options;
    private bool hasBegun;
    private long rows;

    /// <summary>A check that has seen no file yet.</summary>
    public FileCheck(Rulebook rulebook, CheckOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        this.rulebook = rulebook;
        this.options = options ?? new CheckOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(this.options.Threads, 1, nameof(options));
        Summary = new CheckSummary(rulebook);
    }

    /// <summary>What was found in every table that has been read to its end.</summary>
    public CheckSummary Summary { get; }

    /// <summary>Adds a file, or a folder of files, to the report and the summary. Several threads share each table.</summary>
    /// <exception cref="InputException">A table cannot be read to its end. The others are still checked.</exception>
    public void Check(string path) => Check(OrderInput.Open(path, options.Reading, rulebook));

    /// <inheritdoc cref="Check(string)"/>
    /// <param name="input">The file's content. The stream is left open.</param>
    /// <param name="name">What messages call the file.</param>
    public void Check(Stream input, string name) => Check(OrderInput.Open(input, name, options.Reading, rulebook));

    /// <summary>Checks a file or folder on the calling thread, while the verdicts of its rows are enumerated.</summary>
    /// <exception cref="InputException">A table cannot be read to its end.</exception>
    public IEnumerable<RowVerdict> Verdicts(string path) => Verdicts(() => OrderInput.Open(path, options.Reading, rulebook));

    /// <inheritdoc cref="Verdicts(string)"/>
    /// <param name="input">The file's content. The stream is left open.</param>
    /// <param name="name">What messages call the file.</param>
    public IEnumerable<RowVerdict> Verdicts(Stream input, string name) =>
        Verdicts(() => OrderInput.Open(input, name, options.Reading, rulebook));

    private IEnumerable<RowVerdict> Verdicts(Func<OrderInput> open)
    {
        using var input = open();
        foreach (var table in input.Tables())
        {
            var worker = new ChunkCheck(table, rulebook, options);
            using var report = new ChunkReport(options, table.Table.Name) { KeepsAll = true };
            List<RowVerdict> problems = [];
            for (var chunk = new Chunk(); table.Table.Read(chunk);)
            {
                worker.Check(chunk, report);
                Deliver(report, problems);
                foreach (var verdict in report.Verdicts)
                {
                    yield return verdict;
                }
            }

            Finish(table, [worker], problems);
        }

        Summary.Add(input);
    }

    private void Check(OrderInput input)
    {
        List<InputFault> faults = [];
        using (input)
        {
            Collect(faults, () =>
            {
                foreach (var table in input.Tables())
                {
                    Collect(faults, () => Check(table));
                }
            });
            Summary.Add(input);
        }

        if (faults.Count > 0)
        {
            throw new InputException([.. faults.DistinctBy(fault => fault.ToString())]);
        }
    }

    private static void Collect(List<InputFault> faults, Action read)
    {
        try
        {
            read();
        }
        catch (InputException fault)
        {
            faults.AddRange(fault.Faults);
        }
    }

    private void Check(OrderTable table)
    {
        List<ChunkCheck> workers = [];
        List<RowVerdict> problems = [];
        var reports = new ChunkReport[ReportsPerThread * options.Threads];
        for (var i = 0; i < reports.Length; i++)
        {
            reports[i] = new ChunkReport(options, table.Table.Name);
        }

        new OrderedChunks<ChunkReport>(table.Table, reports, NewWorker, report => Deliver(report, problems)).Run(options.Threads);
        Finish(table, workers, problems);

        Action<Chunk, ChunkReport> NewWorker()
        {
            workers.Add(new ChunkCheck(table, rulebook, options));
            return workers[^1].Check;
        }
    }

    private void Deliver(ChunkReport report, List<RowVerdict> problems)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        BeginReport();
        report.Text.WriteTo(options.Report ?? Stream.Null);
        var room = options.ProblemsKept - Summary.FirstProblems.Count - problems.Count;
        problems.AddRange(report.Verdicts.Where(row => row.Verdict.Outcome != Outcome.Pass).Take(room));
        rows += report.Rows;
        options.Progress?.Invoke(rows);
    }

    private void Finish(OrderTable table, List<ChunkCheck> workers, List<RowVerdict> problems)
    {
        BeginReport();
        Summary.Add(table, workers, problems);
    }

    // The header is written with the first rows, so that a file that is refused at once leaves no header behind.
    private void BeginReport()
    {
        if (!hasBegun && options is { Report: { } output, Format: ReportFormat.Csv })
        {
            var csv = new CsvWriter(output);
            csv.Row(options.WithFile ? [.. VerdictWriter.Columns, "file"] : VerdictWriter.Columns);
            csv.Flush();
        }

        hasBegun = true;
    }
}
