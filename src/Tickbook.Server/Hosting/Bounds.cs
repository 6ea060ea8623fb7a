namespace Tickbook.Server;

/// <summary>Every limit on what clients can make the server hold. docs/serving.md lists them.</summary>
internal static class Bounds
{
    public const int IdLength = 64;
    public const int WaitingWork = 4096;

    public const int HttpBodyBytes = 64 * 1024;
    public const int HttpConnections = 1000;
    public const int EventStreams = 100;
    public const int PageRows = 1000;

    public const int FixMessageBytes = 16 * 1024;
    public const int FixConnections = 200;
    public const int FixClients = 10_000;
    public const int FixUnsentBytes = 16 * 1024 * 1024;
    public const int FixMessagesBehindGap = 10_000;

    public static readonly TimeSpan FixLogon = TimeSpan.FromSeconds(10);
    public static readonly TimeSpan Drain = TimeSpan.FromSeconds(3);
}
