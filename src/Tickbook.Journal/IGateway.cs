namespace Tickbook.Journal;

/// <summary>
/// A gateway whose own state is committed together with the venue's, and whose messages wait for that commit. The venue's thread
/// calls it.
/// </summary>
public interface IGateway
{
    /// <summary>Takes the events that the clock or HTTP caused, as they happen.</summary>
    void Report(IReadOnlyList<RecordedEvent> events);

    /// <summary>Writes the gateway's state. It is called before each commit, and at least several times a second.</summary>
    void Save();

    /// <summary>Sends the messages that waited. It is called after each commit.</summary>
    void Release();

    /// <summary>Says that the journal was emptied, the gateway's own tables too, and that the venue is a new one.</summary>
    void Reset() { }
}
