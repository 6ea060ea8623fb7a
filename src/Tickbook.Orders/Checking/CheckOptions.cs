namespace Tickbook.Orders;

/// <summary>The form of a report that has one line for each row.</summary>
public enum ReportFormat
{
    /// <summary>Comma-separated values below a header.</summary>
    Csv,

    /// <summary>One JSON object a line.</summary>
    JsonLines,
}

/// <summary>How files are read, and what is reported of them.</summary>
public sealed record CheckOptions
{
    /// <summary>What the files do not say themselves.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>Gets a line for each row, in the order of the rows. It is left open. Without it, no report is written.</summary>
    public Stream? Report { get; init; }

    /// <summary>The form of <see cref="Report"/>.</summary>
    public ReportFormat Format { get; init; }

    /// <summary>Rows that pass are counted, but not reported.</summary>
    public bool OnlyProblems { get; init; }

    /// <summary>Adds each row's file to the report, as a last column.</summary>
    public bool WithFile { get; init; }

    /// <summary>How many problems <see cref="CheckSummary.FirstProblems"/> keeps. None unless given.</summary>
    public int ProblemsKept { get; init; }

    /// <summary>How many threads share a table. One for each core unless given, and at most 16.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, 16);

    /// <summary>Is told the number of rows so far whenever some have been reported, by one thread at a time.</summary>
    public Action<long>? Progress { get; init; }

    /// <summary>Ends a check with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Tests and the benchmark switch the fast path off. The report is the same.</summary>
    internal bool UsesFastPath { get; init; } = true;
}
