namespace Tickbook.Cli;

internal static class ExitStatus
{
    public const int Fine = 0;

    /// <summary>Findings, or no such product.</summary>
    public const int Findings = 1;

    /// <summary>A wrong call or an unreadable file.</summary>
    public const int Refused = 2;

    /// <summary>What a shell reports for any program whose reader has left.</summary>
    public const int ClosedPipe = 141;
}
