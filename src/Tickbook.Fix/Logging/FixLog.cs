using System.Text;
using Microsoft.Extensions.Logging;

namespace Tickbook.Fix;

/// <summary>
/// All that the gateway logs. Text that a client may have written goes through <see cref="LogText"/>. Any thread may use it.
/// </summary>
internal sealed partial class FixLog(ILoggerFactory logs)
{
    private readonly ILogger sessions = logs.CreateLogger("Tickbook.Fix.Sessions");
    private readonly ILogger messages = logs.CreateLogger("Tickbook.Fix.Messages");

    public void Received(string address, string message)
    {
        if (messages.IsEnabled(LogLevel.Debug))
        {
            var shown = LogText.OfMessage(message);
            Received(messages, address, shown);
        }
    }

    public void Sent(string address, ReadOnlySpan<byte> batch)
    {
        while (messages.IsEnabled(LogLevel.Debug) && FixFramer.Take(ref batch, int.MaxValue) is [_, ..] message)
        {
            var shown = LogText.OfMessage(Encoding.Latin1.GetString(message));
            Sent(messages, address, shown);
        }
    }

    /// <summary>Only the count is logged, because no password can be found and masked in garbled bytes.</summary>
    public void Skipped(string address, int bytes) => Skipped(sessions, address, bytes);

    public void LoggedOn(string client, string address, ulong nextIn, ulong nextOut) =>
        LoggedOn(sessions, client, address, nextIn, nextOut);

    public void LogonRefused(string client, string address, string reason) =>
        LogonRefused(sessions, LogText.Escape(client), address, LogText.Escape(reason));

    public void LogoutReceived(string client, string? text)
    {
        var reason = LogText.Escape(text ?? "It gave no reason.");
        LogoutReceived(sessions, client, reason);
    }

    public void LogoutSent(string client, string text)
    {
        var reason = LogText.Escape(text);
        LogoutSent(sessions, client, reason);
    }

    public void Closed(string address, string? client, string text, bool isAtLimit)
    {
        var reason = LogText.Escape(text);
        Closed(sessions, isAtLimit ? LogLevel.Warning : LogLevel.Information, address, client ?? "no session", reason);
    }

    public void RejectSent(string client, string? seq, string? text, string? tag) =>
        RejectSent(sessions, client, LogText.Escape(seq ?? "?"), tag ?? "none", LogText.Escape(text ?? ""));

    public void RejectReceived(string client, string? seq, string? text) =>
        RejectReceived(sessions, client, LogText.Escape(seq ?? "?"), LogText.Escape(text ?? "It gave no reason."));

    public void GapFound(string client, ulong expected, ulong seq) => GapFound(sessions, client, expected, seq);

    public void Discarded(string client, int count) => Discarded(sessions, client, count);

    public void CancelledOnDisconnect(string client, int count) => CancelledOnDisconnect(sessions, client, count);

    public void Failed(string address, string reason) => Failed(sessions, address, LogText.Escape(reason));

    [LoggerMessage(1, LogLevel.Debug, "FIX from {Address}: {Message}")]
    private static partial void Received(ILogger log, string address, string message);

    [LoggerMessage(2, LogLevel.Debug, "FIX to {Address}: {Message}")]
    private static partial void Sent(ILogger log, string address, string message);

    [LoggerMessage(3, LogLevel.Warning, "Skipped {Bytes} bytes from {Address} that are no whole FIX message.")]
    private static partial void Skipped(ILogger log, string address, int bytes);

    [LoggerMessage(4, LogLevel.Information, "{Client} logged on from {Address}. Next MsgSeqNum in: {NextIn}, out: {NextOut}.")]
    private static partial void LoggedOn(ILogger log, string client, string address, ulong nextIn, ulong nextOut);

    [LoggerMessage(5, LogLevel.Warning, "A FIX logon by '{Client}' from {Address} was refused. {Reason}")]
    private static partial void LogonRefused(ILogger log, string client, string address, string reason);

    [LoggerMessage(6, LogLevel.Information, "{Client} logged out. {Reason}")]
    private static partial void LogoutReceived(ILogger log, string client, string reason);

    [LoggerMessage(7, LogLevel.Information, "The venue logged {Client} out. {Reason}")]
    private static partial void LogoutSent(ILogger log, string client, string reason);

    [LoggerMessage(EventId = 8, Message = "The FIX connection from {Address} ({Client}) is closed. {Reason}")]
    private static partial void Closed(ILogger log, LogLevel level, string address, string client, string reason);

    [LoggerMessage(9, LogLevel.Warning, "The venue rejected message {Seq} of {Client} (tag: {Tag}). {Reason}")]
    private static partial void RejectSent(ILogger log, string client, string seq, string tag, string reason);

    [LoggerMessage(10, LogLevel.Warning, "{Client} rejected the venue's message {Seq}. {Reason}")]
    private static partial void RejectReceived(ILogger log, string client, string seq, string reason);

    [LoggerMessage(11, LogLevel.Information, "{Client} sent message {Seq} where {Expected} was due, and is asked to resend.")]
    private static partial void GapFound(ILogger log, string client, ulong expected, ulong seq);

    [LoggerMessage(12, LogLevel.Warning, "{Client} skipped or reset messages that waited behind a gap. Discarded: {Count}.")]
    private static partial void Discarded(ILogger log, string client, int count);

    [LoggerMessage(13, LogLevel.Information, "{Client} is disconnected. Orders cancelled: {Count}.")]
    private static partial void CancelledOnDisconnect(ILogger log, string client, int count);

    [LoggerMessage(14, LogLevel.Error, "The venue failed on a FIX message from {Address}. {Reason}")]
    private static partial void Failed(ILogger log, string address, string reason);
}
