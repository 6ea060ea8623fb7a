using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>One thing that happened in a replay.</summary>
/// <param name="Line">The line of the file at which it happened.</param>
/// <param name="Row">The event as <c>tickbook replay</c> prints it.</param>
/// <param name="Event">The venue's own event. It is null for a row that was rejected before it reached the venue.</param>
public readonly record struct ReplayEvent(long Line, EventRow Row, VenueEvent? Event);

/// <summary>Puts the rows of files through a venue. One thread at a time may use it.</summary>
public sealed class FileReplay
{
    private readonly Rulebook rulebook;
    private readonly ReadOptions reading;
    private readonly Renamings renamings = new();

    /// <summary>A replay into a new venue.</summary>
    public FileReplay(Rulebook rulebook, VenueOptions? options = null, ReadOptions? reading = null)
    {
        Venue = new TradingVenue(rulebook, options);
        Summary = new ReplaySummary(rulebook);
        this.rulebook = rulebook;
        this.reading = (reading ?? new ReadOptions()) with { ForReplay = true };
    }

    /// <summary>The venue, as it is after the row whose events are being given.</summary>
    public TradingVenue Venue { get; }

    /// <summary>What has happened so far.</summary>
    public ReplaySummary Summary { get; }

    /// <summary>Is told the number of rows so far, each time before more of the file is read.</summary>
    public Action<long>? Progress { get; init; }

    /// <summary>Plays a file, or the files of a folder in the order of their names, while the events are enumerated.</summary>
    /// <exception cref="InputException">A table cannot be read to its end. The events before that place are given.</exception>
    public IEnumerable<ReplayEvent> Play(string path) => Play(() => OrderInput.Open(path, reading, rulebook));

    /// <inheritdoc cref="Play(string)"/>
    /// <param name="input">The file's content. The stream is left open.</param>
    /// <param name="name">What messages call the file.</param>
    public IEnumerable<ReplayEvent> Play(Stream input, string name) =>
        Play(() => OrderInput.Open(input, name, reading, rulebook));

    private IEnumerable<ReplayEvent> Play(Func<OrderInput> open)
    {
        using var input = open();
        foreach (var table in input.Tables())
        {
            var reader = new OrderReader(table, rulebook);
            var rows = Commands(table.Table, reader);

            // A broker lists trades by contract, or the latest first.
            rows = table.Layout.Content == TableContent.Statement ? rows.OrderBy(row => row.Time) : rows;
            foreach (var row in rows)
            {
                Summary.Rows++;
                var events = Execute(row);
                for (var i = 0; i < events.Count; i++)
                {
                    renamings.Follow(events[i], row.NewId);
                    yield return Counted(new ReplayEvent(row.Line, EventRow.Of(events[i]), events[i]), table);
                }

                if (row.Rejection is { } rejection)
                {
                    yield return Counted(new ReplayEvent(row.Line, rejection.At(Venue.Now), null), table);
                }
            }

            Summary.Add(table, reader);
        }

        Summary.Add(input);
    }

    private IEnumerable<RowCommand> Commands(Table table, OrderReader reader)
    {
        var commands = new RowCommands(reader, Venue, renamings);
        for (var chunk = new Chunk(); table.Read(chunk); Progress?.Invoke(Summary.Rows))
        {
            for (reader.Start(chunk); reader.MoveNext();)
            {
                yield return commands.Read();
            }
        }
    }

    private IReadOnlyList<VenueEvent> Execute(RowCommand row) =>
        row switch
        {
            // The fills of one order share its ID.
            { IsTrade: true, Command: NewOrder fill } when Venue.FindOrder(fill.Id) is not null => Venue.Execute(
                fill with
                {
                    Id = $"{fill.Id}#{row.Line}",
                }
            ),
            { Command: { } command } => Venue.Execute(command),

            // Time passes up to a rejected row too, if the row could be read.
            { Time: { } time } when TradingVenue.CanShow(time) => Venue.AdvanceTo(time),
            _ => [],
        };

    private ReplayEvent Counted(ReplayEvent happened, OrderTable table)
    {
        Summary.Count(happened, table.Table.Name);
        return happened;
    }
}
