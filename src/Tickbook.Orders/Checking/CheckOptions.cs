using Tickbook.Tables;

namespace Tickbook.Orders;

internal enum ReportForm
{
    /// <summary>Nothing is written: the summary and its first problems are the report.</summary>
    None,
    Csv,
    JsonLines,
}

/// <summary>How files are read, and what is reported of them.</summary>
internal sealed record CheckOptions
{
    public ReadOptions Reading { get; init; } = new();

    public ReportForm Form { get; init; }

    /// <summary>Rows that pass are counted, but not written.</summary>
    public bool OnlyProblems { get; init; }

    /// <summary>Adds each row's file as a last column.</summary>
    public bool WithFile { get; init; }

    /// <summary>How many problems <see cref="CheckSummary.FirstProblems"/> keeps.</summary>
    public int ProblemsKept { get; init; }

    /// <summary>Off, every row is read in the plain way. The report is the same.</summary>
    public bool IsTuned { get; init; } = true;

    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, 16);
}
