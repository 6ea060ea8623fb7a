using Tickbook.Orders;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>Puts the rows of one file through a venue, and its events out as they happen.</summary>
internal sealed class FileReplay
{
    private readonly EventWriter? writer;
    private readonly RowCommands commands;
    private readonly Renamings renamings = new();

    public FileReplay(OrderFile file, Rulebook rulebook, VenueOptions options, EventWriter? writer)
    {
        (File, Rulebook, Options, this.writer) = (file, rulebook, options, writer);
        Row = new OrderReader(file, rulebook);
        Venue = new TradingVenue(rulebook, options);
        commands = new RowCommands(Row, Rulebook, Venue, renamings);
    }

    public OrderFile File { get; }

    public Rulebook Rulebook { get; }

    public VenueOptions Options { get; }

    public OrderReader Row { get; }

    public TradingVenue Venue { get; }

    public ReplayTally Tally { get; } = new();

    /// <exception cref="InputException">The file is damaged, or a value is ambiguous. Earlier events are written.</exception>
    public void Run(Action<long>? progress)
    {
        var block = new Chunk();
        try
        {
            while (File.Table.Read(block))
            {
                for (Row.Start(block); Row.MoveNext();)
                {
                    Play();
                }

                writer?.Flush();
                progress?.Invoke(Tally.Rows);
            }
        }
        catch (InputException)
        {
            writer?.Flush();
            throw;
        }

        writer?.Flush();
    }

    private void Play()
    {
        Tally.Rows++;
        var (command, time, refusal) = commands.Read();
        var events =
            command is not null ? Venue.Execute(command)
            : time is { } then && VenueClock.CanShow(then) ? Venue.AdvanceTo(then)
            : [];
        for (var i = 0; i < events.Count; i++)
        {
            renamings.Follow(events[i], commands.NewName);
            Tally.Add(events[i], Row);
            Publish(EventRow.Of(events[i]));
        }

        if (refusal is not null)
        {
            var series = Row.Product.Id.Length > 0 ? new Series(Row.Product.Id) : null;
            Publish(
                new EventRow(Venue.Now ?? OwnTime(), EventRow.RejectedEvent, commands.Text(Column.Id), series)
                {
                    Code = refusal.Code,
                    Message = refusal.Message,
                }
            );
        }
    }

    // For an unreadable row that comes before the venue has any time.
    private DateTimeOffset? OwnTime() =>
        Row.Terms.Day == default ? null : Row.Instant ?? Frankfurt.FromLocal(Row.Terms.Day.ToDateTime(TimeOnly.MinValue));

    private void Publish(in EventRow row)
    {
        Tally.Count(row, Row.Line);
        writer?.Write(row, Row.Line);
    }
}
