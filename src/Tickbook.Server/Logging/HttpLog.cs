using Microsoft.Extensions.Logging;

namespace Tickbook.Server;

/// <summary>What the HTTP side logs. No entry holds a header, a query or a body, since any of them may hold the token.</summary>
internal static partial class HttpLog
{
    public const string Category = "Tickbook.Http";

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    public static partial void RequestFailed(this ILogger log, Exception fault);

    [LoggerMessage(LogLevel.Warning, "A request from {Address} was refused with {Status}. {Reason}")]
    public static partial void RequestRefused(this ILogger log, System.Net.IPAddress? address, int status, string reason);
}
