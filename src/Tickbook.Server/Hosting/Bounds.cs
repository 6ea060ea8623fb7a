namespace Tickbook.Server;

/// <summary>
/// The limits on what clients can make the server hold, apart from the FIX gateway's. docs/serving.md lists them.
/// </summary>
internal static class Bounds
{
    public const int OpenOrders = 1_000_000;
    public const int HttpBodyBytes = 64 * 1024;
    public const int HttpConnections = 1000;
    public const int EventStreams = 100;
    public const int PageRows = 1000;
    public const int LogLines = 10_000;

    public static readonly TimeSpan Drain = TimeSpan.FromSeconds(3);
}
