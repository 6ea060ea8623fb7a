using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Checks files of orders into one report, on every core and in flat memory.</summary>
/// <param name="rulebook">The rules.</param>
/// <param name="options">How to read, and what to report.</param>
/// <param name="output">Gets the report, in the order of the rows.</param>
internal sealed class FileCheck(Rulebook rulebook, CheckOptions options, Stream output)
{
    private const int ReportsPerThread = 3;

    private bool hasBegun;
    private long rows;

    public CheckSummary Summary { get; } = new(rulebook);

    /// <summary>Is told the number of rows so far, whenever some have been written.</summary>
    public Action<long>? Progress { get; init; }

    /// <summary>Adds a file to the report and the summary. The stream is left open.</summary>
    /// <exception cref="InputException">It cannot be read, or not to its end. Its first rows may have been written, but are not summed up.</exception>
    public void Check(Stream input, string name, CancellationToken cancellation = default)
    {
        using var file = OrderFile.Open(input, name, options.Reading);
        Check(file, cancellation);
    }

    /// <inheritdoc cref="Check(Stream, string, CancellationToken)"/>
    public void Check(OrderFile file, CancellationToken cancellation)
    {
        var workers = new List<ChunkCheck>();
        var reports = new ChunkReport[ReportsPerThread * options.Threads];
        for (var i = 0; i < reports.Length; i++)
        {
            reports[i] = new ChunkReport(options, file.Table.Name);
        }

        var problems = new List<RowVerdict>();
        new OrderedChunks<ChunkReport>(file.Table, reports, NewWorker, report => Deliver(report, problems, cancellation)).Run(
            options.Threads
        );
        Begin();
        Summary.FirstProblems.AddRange(problems);
        Summary.Files.Add(FileDescription.Of(file));
        foreach (var worker in workers)
        {
            Summary.Tally.Add(worker.Tally);
            Summary.RowNotes.Add(worker.Notes);
        }

        Action<Chunk, ChunkReport> NewWorker()
        {
            workers.Add(new ChunkCheck(file, rulebook, options));
            return workers[^1].Check;
        }
    }

    private void Deliver(ChunkReport report, List<RowVerdict> problems, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Begin();
        report.Text.WriteTo(output);
        problems.AddRange(report.Problems.Take(options.ProblemsKept - Summary.FirstProblems.Count - problems.Count));
        rows += report.Rows;
        Progress?.Invoke(rows);
    }

    // A file that is refused from the start leaves no header behind.
    private void Begin()
    {
        if (!hasBegun && options.Form == ReportForm.Csv)
        {
            var csv = new CsvWriter(output);
            csv.Row(options.WithFile ? [.. VerdictWriter.Columns, "file"] : VerdictWriter.Columns);
            csv.Flush();
        }

        hasBegun = true;
    }
}
