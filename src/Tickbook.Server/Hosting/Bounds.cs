namespace Tickbook.Server;

/// <summary>Every limit on what HTTP clients can make the server hold. docs/serving.md lists them.</summary>
internal static class Bounds
{
    public const int HttpBodyBytes = 64 * 1024;
    public const int HttpConnections = 1000;
    public const int EventStreams = 100;
    public const int PageRows = 1000;

    public static readonly TimeSpan Drain = TimeSpan.FromSeconds(3);
}
