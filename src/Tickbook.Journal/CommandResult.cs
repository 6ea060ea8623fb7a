using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>What a command did.</summary>
/// <param name="Events">In the order in which they happened. The first one answers the command.</param>
internal readonly record struct CommandResult(IReadOnlyList<RecordedEvent> Events)
{
    /// <summary>The refusal, if the venue did not carry the command out. It is then the only event.</summary>
    public Rejected? Rejection => Events is [{ Event: Rejected rejected }] ? rejected : null;
}
