using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Tickbook.Fix.Tests;

/// <summary>Keeps every line that the FIX gateway logs.</summary>
internal sealed class KeptLog(LogLevel lowest = LogLevel.Debug) : ILoggerFactory, ILogger
{
    public ConcurrentQueue<string> Lines { get; } = [];

    /// <summary>Waits for a line that holds all of these texts.</summary>
    public async Task<string> Line(params string[] parts)
    {
        using var limit = new CancellationTokenSource(Patience.Limit);
        string? found;
        while ((found = Lines.FirstOrDefault(line => parts.All(line.Contains))) is null)
        {
            Assert.False(limit.IsCancellationRequested, $"No line of the log has: {string.Join(" and ", parts)}");
            await Task.Delay(5);
        }

        return found;
    }

    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("Tickbook.Fix", StringComparison.Ordinal)
            ? this
            : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    ) => Lines.Enqueue(formatter(state, exception));

    public bool IsEnabled(LogLevel logLevel) => logLevel >= lowest;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    public void Dispose() { }
}
