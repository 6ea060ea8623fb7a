using System.Buffers;
using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>
/// Writes each log entry as one line, with control characters spelled out and secrets masked. A thread of its own does the
/// writing, so that an output which nobody reads cannot stall the venue. Lines for which its queue has no room are counted.
/// </summary>
public sealed class LineLog : ILoggerFactory
{
    // A shorter password could be any piece of a line. The FIX gateway masks the fields that carry passwords in any case.
    private const int ShortestMasked = 6;

    private readonly BlockingCollection<LogEntry> waiting = new(Bounds.LogLines);
    private readonly LogLevel level;
    private readonly TimeProvider clock;
    private readonly string[] secrets;
    private readonly Task writing;
    private long dropped;

    /// <summary>Starts the thread that writes.</summary>
    /// <param name="writeLine">Takes each line, on the log's own thread.</param>
    /// <param name="level">The lowest level that is written.</param>
    /// <param name="options">Gives the real clock, and the token and passwords that no line may show.</param>
    public LineLog(Action<string> writeLine, LogLevel level, ServerOptions options)
    {
        this.level = level;
        clock = options.RealTime;
        string?[] all = [options.Token, .. options.FixPasswords?.Values ?? []];
        var masked = all.OfType<string>().Where(secret => secret.Length >= ShortestMasked);
        secrets = [.. masked.OrderByDescending(secret => secret.Length)];
        writing = Task.Factory.StartNew(
            () => WriteAll(writeLine),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    /// <inheritdoc/>
    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    /// <summary>Writes the lines that are waiting, unless the output takes longer than a stop may.</summary>
    public void Dispose()
    {
        waiting.CompleteAdding();
        Task.WaitAny([writing], Bounds.Drain);
    }

    void ILoggerFactory.AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    private static string NameOf(LogLevel level) =>
        level switch
        {
            LogLevel.Trace or LogLevel.Debug => "debug",
            LogLevel.Information => "info",
            LogLevel.Warning => "warning",
            _ => "error",
        };

    private void Add(LogLevel level, string category, string text)
    {
        if (waiting.IsAddingCompleted || !waiting.TryAdd(new LogEntry(clock.GetUtcNow(), level, category, text)))
        {
            Interlocked.Increment(ref dropped);
        }
    }

    private void WriteAll(Action<string> writeLine)
    {
        var anySecret = SearchValues.Create(secrets, StringComparison.Ordinal);
        foreach (var entry in waiting.GetConsumingEnumerable())
        {
            var text = entry.Text.AsSpan().ContainsAny(anySecret)
                ? secrets.Aggregate(entry.Text, (masked, secret) => masked.Replace(secret, "***", StringComparison.Ordinal))
                : entry.Text;
            writeLine((entry with { Text = text }).ToString());
            if (waiting.Count == 0 && Interlocked.Exchange(ref dropped, 0) is > 0 and var count)
            {
                var note = $"{count} lines were left out, because the log's output was too slow.";
                writeLine(new LogEntry(clock.GetUtcNow(), LogLevel.Warning, "Tickbook.Log", note).ToString());
            }
        }
    }

    private readonly record struct LogEntry(DateTimeOffset Time, LogLevel Level, string Category, string Text)
    {
        public override string ToString() =>
            $"{Time:yyyy-MM-ddTHH:mm:ss.fff}Z {NameOf(Level)} {Category}: {SafeText.Escape(Text)}";
    }

    private sealed class Logger(LineLog log, string category) : ILogger
    {
        public bool IsEnabled(LogLevel logLevel) => logLevel >= log.level && logLevel != LogLevel.None;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (IsEnabled(logLevel))
            {
                log.Add(logLevel, category, exception is null ? formatter(state, null) : $"{formatter(state, null)} {exception}");
            }
        }
    }
}
