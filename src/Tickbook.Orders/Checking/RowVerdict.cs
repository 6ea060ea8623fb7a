namespace Tickbook.Orders;

/// <summary>The verdict on one row of a file.</summary>
internal sealed record RowVerdict(string File, long Line, string Id, string Product, Verdict Verdict)
{
    public string Codes => string.Join(' ', Verdict.Result.Codes.Names());

    public string Unchecked => string.Join(' ', Verdict.Result.Unchecked.Names());

    /// <summary>The messages of all findings.</summary>
    public string Message =>
        Verdict.Findings is [var only] ? only.Message : string.Join(' ', Verdict.Findings.Select(finding => finding.Message));

    /// <summary>The clauses of all findings, each once.</summary>
    public string Clause =>
        Verdict.Findings is [var only]
            ? only.Source?.ToString() ?? ""
            : string.Join("; ", Verdict.Findings.Select(finding => finding.Source?.ToString()).OfType<string>().Distinct());
}
