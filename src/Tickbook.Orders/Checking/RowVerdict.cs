using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The verdict on one row of a file.</summary>
public sealed class RowVerdict
{
    internal RowVerdict(string file, long line, string id, string product, Verdict verdict)
    {
        File = file;
        Line = line;
        Id = id;
        Product = product;
        Verdict = verdict;
    }

    /// <summary>The file, with the member or sheet if it has several.</summary>
    public string File { get; }

    /// <summary>The line on which the row starts, or its number in a sheet or a Parquet file.</summary>
    public long Line { get; }

    /// <summary>The row's own ID, or an empty text.</summary>
    public string Id { get; }

    /// <summary>Eurex's product ID, or the row's text if the rulebook does not know it.</summary>
    public string Product { get; }

    /// <summary>The outcome and the findings. A row that cannot be read has the outcome <see cref="Outcome.Error"/>.</summary>
    public Verdict Verdict { get; }

    internal string Codes => string.Join(' ', Verdict.Result.Codes.Names());

    internal string Unchecked => string.Join(' ', Verdict.Unchecked);

    /// <summary>The messages of all findings.</summary>
    internal string Message =>
        Verdict.Findings is [var only] ? only.Message : string.Join(' ', Verdict.Findings.Select(finding => finding.Message));

    /// <summary>The clauses of all findings, each once.</summary>
    internal string Clause =>
        Verdict.Findings is [var only]
            ? only.Source?.Cite() ?? ""
            : string.Join("; ", Verdict.Findings.Select(finding => finding.Source?.Cite()).OfType<string>().Distinct());

    /// <summary>Such as <c>orders.csv:14: reject PRICE_OFF_TICK</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{File}:{Line}: {Verdict}");
}
