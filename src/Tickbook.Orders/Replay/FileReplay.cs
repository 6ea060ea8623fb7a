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

    /// <summary>Plays a file while its events are enumerated.</summary>
    /// <exception cref="InputException">The file cannot be read to its end. The events before that place are given.</exception>
    public IEnumerable<ReplayEvent> Play(string path)
    {
        using var input = InputFile.Open(path);
        foreach (var happened in Play(input, path))
        {
            yield return happened;
        }
    }

    /// <inheritdoc cref="Play(string)"/>
    /// <param name="input">The file's content. The stream is left open.</param>
    /// <param name="name">What messages call the file.</param>
    public IEnumerable<ReplayEvent> Play(Stream input, string name)
    {
        using var table = OrderTable.Open(input, name, reading);
        var reader = new OrderReader(table, rulebook);
        var commands = new RowCommands(reader, rulebook, Venue, renamings);
        var chunk = new Chunk();
        while (table.Table.Read(chunk))
        {
            for (reader.Start(chunk); reader.MoveNext();)
            {
                var row = commands.Read();
                Summary.Rows++;
                var events = Execute(row);
                for (var i = 0; i < events.Count; i++)
                {
                    renamings.Follow(events[i], row.NewId);
                    yield return Counted(new ReplayEvent(row.Line, EventRow.Of(events[i]), events[i]), name);
                }

                if (row.Rejection is { } rejection)
                {
                    yield return Counted(new ReplayEvent(row.Line, rejection.At(Venue.Now), null), name);
                }
            }

            Progress?.Invoke(Summary.Rows);
        }

        Summary.Add(table, reader);
    }

    // Time passes up to a rejected row too, if the row could be read.
    private IReadOnlyList<VenueEvent> Execute(RowCommand row)
    {
        if (row.Command is { } command)
        {
            return Venue.Execute(command);
        }

        return row.Time is { } time && TradingVenue.CanShow(time) ? Venue.AdvanceTo(time) : [];
    }

    private ReplayEvent Counted(ReplayEvent happened, string file)
    {
        Summary.Count(happened, file);
        return happened;
    }
}
