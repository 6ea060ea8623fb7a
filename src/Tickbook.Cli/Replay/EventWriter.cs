using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>Streams a replay's events in one of the output formats.</summary>
internal abstract class EventWriter : IDisposable
{
    public static EventWriter For(Call call) =>
        call.Format switch
        {
            OutputFormat.Csv => new CsvEvents(call.Terminal.Output),
            OutputFormat.Json => new JsonEvents(call.Terminal.Output),
            _ => new TableEvents(call.Terminal.Output),
        };

    /// <param name="row">The event.</param>
    /// <param name="line">The line of the file at which it happened.</param>
    public abstract void Write(in EventRow row, long line);

    public abstract void Flush();

    public virtual void Dispose() { }
}
